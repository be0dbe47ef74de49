package io.morphweave.lang.internal.instances;

import io.morphweave.lang.internal.jdt.InstanceClasses;
import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.lang.internal.jdt.Morphs;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.lang.internal.syntax.Brackets;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Wildcard;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.lookup.ParameterizedTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.SourceTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TagBits;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.WildcardBinding;
import org.jspecify.annotations.Nullable;

/** One place in the source that names a morphing class as a type, and what the runs have shown it to mean. */
final class Mention {
    /** The name of no class. It takes the place of a faulty mention, so that ecj keeps quiet about its uses. */
    static final String UNMADE = "$Unmade";

    final SourceFile file;
    final String topLevel;
    final int offset;
    private final String pattern;
    private final Sighting.Form form;
    private final Morphs morphs;
    private final boolean isInOwnCopy;
    private final boolean isLocal;
    private @Nullable ClassType written;
    private @Nullable String localClass;
    private @Nullable Diagnostic error;

    Mention(SourceFile file, Sighting first, String pattern, Morphs morphs) {
        this.file = file;
        this.topLevel = first.topLevel();
        this.pattern = pattern;
        this.offset = first.offset();
        this.form = first.form();
        this.morphs = morphs;
        this.isInOwnCopy = first.isCopied() && topLevel.equals(pattern);
        this.isLocal = first.isLocal();
        if (form == Sighting.Form.RAW && morphs.takesNoArguments(pattern) && !isInOwnCopy) {
            written = ClassType.of(pattern);
        }
    }

    void observe(Sighting sighting, ModelTypes types) {
        TypeBinding source = form == Sighting.Form.DIAMOND ? sighting.target() : sighting.type();
        if (error == null
                && source instanceof ParameterizedTypeBinding type
                && !type.isRawType()
                && type.isProperType(true)
                && (type.tagBits & TagBits.HasMissingType) == 0
                && types.of(type) instanceof ClassType seen
                && InstanceNames.patternOf(seen.name()).equals(pattern)
                && seen.isParameterized()) {
            written = InstanceNames.written(seen);
            localClass = localClassIn(type);
        } else if (source instanceof SourceTypeBinding self
                && form == Sighting.Form.DIAMOND
                && ModelTypes.nameOf(self).equals(pattern)) {
            written = (ClassType) types.of(self);
        }
    }

    private static @Nullable String localClassIn(@Nullable TypeBinding type) {
        if (type instanceof WildcardBinding wildcard) {
            return localClassIn(wildcard.bound);
        }
        if (type == null || type.leafComponentType().isTypeVariable()) {
            return null;
        }
        TypeBinding leaf = type.leafComponentType();
        if (leaf.erasure().isLocalType()) {
            return new String(leaf.sourceName());
        }
        return leaf instanceof ParameterizedTypeBinding generic && !generic.isRawType() && generic.arguments != null
                ? Stream.of(generic.arguments)
                        .map(Mention::localClassIn)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null)
                : null;
    }

    /** Decides whether the mention is at fault, once nothing more can be learnt about it. */
    void judge(InstanceClasses classes) {
        Diagnostic fault = error == null ? faultIn(classes) : null;
        if (fault != null) {
            error = placed(fault);
        }
    }

    Diagnostic placed(Diagnostic fault) {
        return new Diagnostic(
                fault.severity(), fault.code(), file.position(offset), fault.message(), fault.notes(), fault.fix());
    }

    private @Nullable Diagnostic faultIn(InstanceClasses classes) {
        if (!file.isMorphweave()) {
            return MentionErrors.inJava(simpleName());
        }
        if (isInOwnCopy
                && isLocal
                && (written == null
                        ? form == Sighting.Form.RAW
                        : written.arguments().stream().allMatch(Wildcard.ANY::equals))) {
            // As in an equals method. Each copy tests for its own class.
            return null;
        }
        if (form == Sighting.Form.RAW && !morphs.takesNoArguments(pattern)) {
            return MentionErrors.raw(simpleName());
        }
        if (written == null) {
            // Ecj reports the arguments that it can't resolve.
            return form == Sighting.Form.DIAMOND ? MentionErrors.diamond(simpleName()) : null;
        }
        if ((written.isParameterized() && morphs.isSelf(written)) || morphs.find(pattern) == null) {
            return null;
        }
        if (localClass != null) {
            return MentionErrors.local(written, localClass);
        }
        for (TypeVar variable : Types.variablesIn(written)) {
            if (variable.isPatternVariable() && morphs.ownerOf(variable) == null) {
                return MentionErrors.overVariable(written, variable);
            }
        }
        return classes.instantiate(written).errors().stream().findFirst().orElse(null);
    }

    @Nullable
    Diagnostic error() {
        return error;
    }

    /** The instance that is meant; null for the class's own type, and where that is unknown or at fault. */
    @Nullable
    ClassType instance() {
        if (written == null
                || error != null
                || localClass != null
                || !file.isMorphweave()
                || morphs.find(pattern) == null) {
            return null;
        }
        ClassType spelled = written.isParameterized() ? morphs.spell(written) : morphs.instanceOf(written);
        return spelled.equals(written) ? null : spelled;
    }

    boolean holds(Mention other) {
        return form == Sighting.Form.ARGUMENTS
                && file.equals(other.file)
                && offset < other.offset
                && other.offset < closingBracket();
    }

    void lower(Edits edits) {
        ClassType instance = instance();
        int end = offset + simpleName().length();
        if (error != null) {
            edits.respell(offset, end, UNMADE);
        } else if (instance != null) {
            edits.respell(offset, end, simpleNameOf(instance.name()));
            String erased = instance.arguments().stream()
                    .skip(InstanceNames.written(instance).arguments().size())
                    .map(variable -> ", " + variable)
                    .collect(Collectors.joining());
            if (form == Sighting.Form.ARGUMENTS && !erased.isEmpty()) {
                edits.respell(closingBracket(), closingBracket() + 1, erased + ">");
            }
        }
    }

    private int closingBracket() {
        return Brackets.closingAngle(file, offset);
    }

    private String simpleName() {
        return simpleNameOf(pattern);
    }

    private static String simpleNameOf(String className) {
        return className.substring(className.lastIndexOf('/') + 1);
    }
}
