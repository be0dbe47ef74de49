package io.morphweave.lang.internal.stubs;

import io.morphweave.typesystem.internal.aspect.Operation;
import java.nio.ByteBuffer;
import java.util.Map;

/**
 * The class that stands for a site while ecj compiles it.
 *
 * @param classFile equal for stubs that ecj can't tell apart
 * @param operations what each member means, by its parameter descriptor; a field's is {@code ()}
 */
public record Stub(ByteBuffer classFile, Map<String, Operation> operations) {}
