package io.morphweave.weaver.internal.explain;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.plan.GeneratedSignature;
import io.morphweave.typesystem.internal.plan.Match;

/** Names classes as stack traces and globs do, and members as Java declares them. */
public final class Names {
    private Names() {}

    public static String ofClass(String internalName) {
        return internalName.replace('/', '.');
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
            return ofClass(className) + " implements " + match.bindings().apply(declaration.addedInterface());
        }
        return member == null || declaration.kind().isOnClass() ? ofClass(className) + ".new()" : of(className, member);
    }

    private static String of(String className, String name, Member.Kind kind, Signature signature) {
        return signature.result() + " " + ofClass(className) + "." + name
                + (kind == Member.Kind.METHOD ? "(" + new TypeList(signature.parameters()) + ")" : "");
    }
}
