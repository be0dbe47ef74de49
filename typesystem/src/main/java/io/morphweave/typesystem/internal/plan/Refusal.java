package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.TypeList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Words the error for a site that an aspect forbids. */
final class Refusal {
    private static final String LAMBDA = "lambda$";

    private Refusal() {}

    static Diagnostic of(Match match, ClassDef host, String method, @Nullable String sourceFile, int line) {
        Declaration forbid = match.declaration();
        String verb = switch (forbid.kind()) {
            case GET -> " reads ";
            case SET -> " writes ";
            default -> " calls ";
        };
        // The place is part of the message, since a class file has no column and no line of source to show.
        String place = sourceFile == null ? "" : " (" + sourceFile + (line > 0 ? ":" + line : "") + ")";
        return Diagnostic.error(
                        Code.FORBIDDEN,
                        null,
                        describe(host, method) + place + verb + subject(match) + ": " + forbid.reason())
                .withNote("aspect " + match.rule().aspect() + " forbids it at " + forbid.position());
    }

    private static String subject(Match match) {
        Member member = Objects.requireNonNull(match.member());
        String name = ClassType.of(match.target().name()) + "." + member.name();
        return member.isMethod() ? name + "(" + new TypeList(member.signature().parameters()) + ")" : name;
    }

    /** The code as its author knows it, and not by a name that a compiler made up. */
    private static String describe(ClassDef host, String method) {
        if (method.startsWith(LAMBDA)) {
            int end = method.lastIndexOf('$');
            String around = end < LAMBDA.length() ? "null" : method.substring(LAMBDA.length(), end);
            return "a lambda in " + (around.equals("null") ? host : describe(host, around));
        }
        return switch (method) {
            case "" -> host.toString();
            case "<init>", "new" -> "a constructor of " + host;
            case "<clinit>", "static" -> "the static initialiser of " + host;
            default -> method.startsWith("access$") ? "a class nested in " + host : host + "." + method;
        };
    }
}
