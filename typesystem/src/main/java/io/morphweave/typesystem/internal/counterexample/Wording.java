package io.morphweave.typesystem.internal.counterexample;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.plan.Additions;
import java.lang.reflect.Modifier;
import java.util.List;

/** Names generated members in the sentence that follows an example. */
final class Wording {
    private Wording() {}

    /** The member's header and where it comes from: {@code `int calls#run()` (for void run(int))}. */
    static String of(Additions.Addition addition) {
        return header(addition) + origin(addition);
    }

    static String header(Additions.Addition addition) {
        Signature signature = addition.signature();
        return "`" + modifiers(addition.match().declaration().flags())
                + header(addition.name().toString(), addition.isMethod(), signature)
                + (signature.exceptions().isEmpty() ? "" : " throws " + new TypeList(signature.exceptions())) + "`";
    }

    static String identity(Additions.Addition addition) {
        List<Type> erased = Types.erasure(addition.signature()).parameters();
        return "`" + addition.name() + (addition.isMethod() ? "(" + new TypeList(erased) + ")" : "") + "`";
    }

    static String origin(Additions.Addition addition) {
        Member member = addition.match().member();
        return " (" + (member == null ? "" : "for " + of(member, addition.holder()) + ", ") + "line "
                + addition.match().declaration().position().line() + ")";
    }

    static String of(Member member, ClassType holder) {
        String owner = member.owner().equals(holder.name()) ? "" : ClassType.of(member.owner()) + ".";
        return header(owner + member.name(), member.isMethod(), member.signature());
    }

    static String header(String name, boolean isMethod, Signature signature) {
        return signature.result() + " " + name + (isMethod ? "(" + new TypeList(signature.parameters()) + ")" : "");
    }

    private static String modifiers(int flags) {
        String text = Modifier.toString(flags & (Flags.STATIC | Flags.FINAL));
        return text.isEmpty() ? "" : text + " ";
    }
}
