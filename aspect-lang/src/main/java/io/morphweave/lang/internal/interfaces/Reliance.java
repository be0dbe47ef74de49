package io.morphweave.lang.internal.interfaces;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Operation;
import org.jspecify.annotations.Nullable;

/**
 * That code is well typed only because a class gains an interface. It becomes a site without any code, by which the
 * weave refuses to leave that class out, and skips the body where it skips the interface.
 *
 * @param topLevel the internal name of the outermost class around the code
 * @param body the declaration's body around it; null in ordinary code
 */
public record Reliance(String topLevel, @Nullable Template body, Operation.AddedUse use, Position position) {}
