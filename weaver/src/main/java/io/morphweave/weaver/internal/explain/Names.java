package io.morphweave.weaver.internal.explain;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.plan.GeneratedSignature;
import io.morphweave.typesystem.internal.plan.Match;

/** Names classes as stack traces and globs do, and members as Java declares them. */
public final class Names {
    private Names() {}

    public static String ofClass(String internalName) {
        return internalName.replace('/', '.');
    }

    /** The same, but with the instance of a morphing class much as it was written, such as {@code Logged<Point>}. */
    public static String shown(String internalName) {
        String instance = InstanceNames.instanceAround(internalName);
        if (instance == null) {
            return ofClass(internalName);
        }
        String pattern = InstanceNames.patternOf(instance);
        String arguments = instance.substring(pattern.length() + "$$".length(), instance.lastIndexOf('$'));
        return ofClass(pattern + "<" + arguments.replace("_", ", ") + ">" + internalName.substring(instance.length()));
    }

    /** Text that holds types, without the generated names of instances. */
    public static String readable(String text) {
        return text.contains("..") || text.contains("$$") ? InstanceNames.readable(text) : text;
    }

    /** Unique among the declarations of a weave. */
    public static String idOf(Rule rule) {
        return rule.aspect() + "#" + rule.declaration().index();
    }

    static String of(String className, Member member) {
        return of(className, member.name(), member.kind(), member.signature());
    }

    /** What a match is about: the member that it adds or advises, or else its class. */
    static String of(String className, Match match) {
        Declaration declaration = match.declaration();
        Member member = match.member();
        if (declaration.isAdd()) {
            String name = match.bindings().apply(declaration.name()).toString();
            Signature signature = GeneratedSignature.of(declaration, member, match.bindings());
            return of(className, name, declaration.kind().memberKind(), signature);
        }
        if (declaration.kind() == Declaration.Kind.ADD_INTERFACE) {
            return readable(shown(className) + " implements " + match.bindings().apply(declaration.addedInterface()));
        }
        return member == null || declaration.kind().isOnClass() ? shown(className) + ".new()" : of(className, member);
    }

    private static String of(String className, String name, Member.Kind kind, Signature signature) {
        return readable(signature.result() + " " + shown(className) + "." + name
                + (kind == Member.Kind.METHOD ? "(" + new TypeList(signature.parameters()) + ")" : ""));
    }
}
