package io.morphweave.it.guarantee.aspects;

import io.morphweave.it.guarantee.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the bodies of one block. */
final class Bodies {
    private final Dice dice;
    private final Extras extras;
    private final Selector selector;
    private final List<Header> usable;

    /** @param usable added members that the bodies may try to use; whether they can is for the checker to say */
    Bodies(Dice dice, Extras extras, Selector selector, List<Header> usable) {
        this.extras = extras;
        this.dice = dice;
        this.selector = selector;
        this.usable = usable;
    }

    String initialiser(Header field) {
        // A Base that makes another Base for its field would never be finished, and so for a Cell.
        return Words.valueOf(field.result().replaceFirst("^(Base|Mid|Cell(<.*>)?)$", "null"))
                .map(value -> " = " + value + ";")
                .orElse(";");
    }

    String ofAdd(Header own, String id) {
        return "{ " + log(id) + extras.checks(selector, own) + uses(own) + ending(own) + " }";
    }

    String ofAdvice(Header own, String id) {
        String arguments = dice.percent(30) ? arguments(own, own).orElseThrow() : "";
        String proceed = "proceed(" + arguments + ")";
        return "{ if (!Trace.isMuted) { " + log(id) + extras.checks(selector, own) + uses(own) + "} "
                + (own.result().equals("void") ? proceed + ";" : extras.returning(proceed)) + " }";
    }

    /** Sites stand in initialisers too, which the members that it uses are not to stop. */
    String ofSite(String kind, Header own) {
        return "{ if (!Trace.isMuted) { Trace.LOG.add(\"" + kind + "\"); "
                + guarded(extras.checks(selector, own) + uses(own)) + " } "
                + (own.result().equals("void") ? "proceed();" : extras.returning("proceed()")) + " }";
    }

    /** The members that it uses may make objects, and may throw. Neither is to stop the constructor. */
    String ofAfter() {
        Header own = new Header(false, "", "void", "new", List.of(), "");
        return "{ if (Trace.isMuted) return; Trace.LOG.add(\"after\"); if (Trace.LOG.size() < 4) "
                + guarded(extras.checks(selector, own) + uses(own) + ending(own)) + " }";
    }

    /** Catches what generated members throw on purpose, and what comes of a null or an empty list. */
    static String guarded(String statements) {
        return "try { " + statements + " } catch (UnsupportedOperationException | IllegalStateException"
                + " | IllegalArgumentException | NullPointerException | IndexOutOfBoundsException expected) {}";
    }

    private String log(String id) {
        return log(id, selector.targetName());
    }

    static String log(String id, String target) {
        return "Trace.LOG.add(\"" + id + " \".concat(" + target + ".class.getName())); ";
    }

    private String uses(Header own) {
        List<String> statements = new ArrayList<>();
        for (Header added : usable) {
            boolean isInScope = Stream.of("m", "R", "V")
                    .allMatch(variable -> !added.mentions(variable) || selector.binds(variable));
            if (isInScope && dice.percent(65)) {
                use(added, "", "", own).ifPresent(use -> statements.add(statement(added, use)));
            }
        }
        Header condition = selector.condition();
        if (condition != null && selector.mustExist()) {
            use(condition, "", "", own).ifPresent(use -> statements.add(statement(condition, use)));
        }
        statements.addAll(extras.loops(selector, own));
        // Advice and overrides can close a circle of calls; the length of the log ends it.
        return statements.isEmpty() ? "" : "if (Trace.LOG.size() < 12) { " + String.join(" ", statements) + " } ";
    }

    private String statement(Header member, String use) {
        if (member.isField()
                && !member.modifiers().contains("final")
                && member.name().contains("#")) {
            return use + " = " + use + ";";
        }
        return member.result().equals("void")
                ? use + ";"
                : "{ " + member.result().replace("Z", "Object") + " seen = " + use + "; }";
    }

    private String ending(Header own) {
        if (own.thrown().endsWith("Oops") && dice.percent(50)) {
            return "throw new " + own.thrown().replace(" throws ", "") + "();";
        }
        Header range = selector.range();
        String before = "";
        if (range != null) {
            String suffix = range.isField() ? "" : dice.maybe(30, "$org");
            Optional<String> use = use(range, selector.owner(), suffix, own);
            if (use.isPresent()
                    && own.result().equals(range.result())
                    && !own.result().equals("void")) {
                return dice.percent(15) && range.isField()
                        ? "java.util.function.Supplier<Object> later = () -> " + use.get() + "; later.get(); return "
                                + use.get() + ";"
                        : extras.returning(use.get());
            }
            before = use.map(text -> statement(range, text) + " ").orElse("");
        }
        if (own.result().equals("void")) {
            return before;
        }
        return before
                + Words.valueOf(own.result())
                        .map(extras::returnConstant)
                        .orElse("throw new UnsupportedOperationException();");
    }

    /** A call or read of the member, if the body has a receiver and arguments for it. */
    private Optional<String> use(Header member, String owner, String suffix, Header own) {
        String receiver = switch (owner) {
            case "" -> member.isStatic() ? selector.targetName() : own.isStatic() ? "" : "this";
            case "Base", "Mid" -> member.isStatic() ? owner : "new " + owner + "()";
            case "Y" -> "";
            case "Gen<?>", "Cell<? extends Number>", "Cell<? super Integer>" ->
                member.isStatic() ? "" : "((" + owner + ") new Cell<>(Integer.class, 7))";
            default -> member.isStatic() ? "" : "((" + owner + ") new " + owner + "() {})";
        };
        if (receiver.isEmpty()
                || !(member.passedOn().isEmpty() || member.passedOn().equals(own.thrown()))) {
            return Optional.empty();
        }
        return arguments(member, own)
                .map(list -> receiver + "." + member.name() + suffix + (member.isField() ? "" : "(" + list + ")"));
    }

    private static Optional<String> arguments(Header callee, Header own) {
        List<String> arguments = new ArrayList<>();
        for (String type : callee.parameters()) {
            int index = own.parameters().indexOf(type);
            (index < 0 ? Words.valueOf(type) : Optional.of("a" + index)).ifPresent(arguments::add);
        }
        return arguments.size() == callee.parameters().size()
                ? Optional.of(String.join(", ", arguments))
                : Optional.empty();
    }
}
