package io.morphweave.typesystem.internal.aspect;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes declarations and patterns as a {@code .mj} file has them. A compiled aspect does not keep its source. */
public final class SourceForm {
    private SourceForm() {}

    /** The declaration up to its body. */
    public static String header(Declaration declaration) {
        String target = declaration.target().toString();
        if (declaration.kind() == Declaration.Kind.AFTER) {
            return "after " + target + ".new()";
        }
        if (declaration.kind() == Declaration.Kind.ADD_INTERFACE) {
            return "add " + target + " implements " + declaration.addedInterface();
        }
        String reason = declaration.reason();
        List<String> parameters = new ArrayList<>();
        List<String> names = declaration.parameterNames();
        for (Type type : declaration.signature().parameters()) {
            parameters.add(parameters.size() < names.size() ? type + " " + names.get(parameters.size()) : "" + type);
        }
        return words(
                declaration.isForbid() ? "forbid" : "",
                declaration.kind().keyword(),
                Modifier.toString(declaration.flags() & ~Flags.VARARGS),
                declaration.signature().result() + " " + target + "." + declaration.name()
                        + (declaration.kind() == Declaration.Kind.ADD_FIELD
                                ? ""
                                : "(" + String.join(", ", parameters) + ")"),
                reason == null ? "" : '"' + reason.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
    }

    /** What stands before the declaration: its variables and its {@code for}. Empty if the header says it all. */
    public static String head(Rule rule) {
        Block block = rule.block();
        List<String> variables = block.variables().stream()
                .filter(variable -> !isImplicit(variable))
                .map(variable -> variable(variable, rule))
                .toList();
        String declared = variables.isEmpty() ? "" : "<" + String.join(", ", variables) + ">";
        Range range = block.range();
        if (range == null || isSpelledByHeader(range, rule)) {
            return declared;
        }
        List<String> clauses = new ArrayList<>(List.of(range(range)));
        block.conditions().forEach(condition -> clauses.add(condition(condition)));
        List<String> names = block.demands().stream()
                .map(demand -> demand.range().pattern().name())
                .filter(Name::isVariable)
                .map(Name::base)
                .distinct()
                .toList();
        return words(declared, names.isEmpty() ? "" : names.toString(), "for (" + String.join("; ", clauses) + ")");
    }

    public static String condition(Condition condition) {
        return (condition.mustExist() ? "some " : "no ") + range(condition.range());
    }

    public static String annotation(Pattern.AnnotationTest test) {
        return (test.negated() ? "!@" : "@") + ClassType.of(test.annotation()) + (test.transitive() ? "+" : "");
    }

    /** A method pattern's throws clause; empty if it has none. */
    public static String exceptions(Signature signature) {
        List<Type> written = signature.exceptions().stream()
                .filter(type -> !(type instanceof TypeVar pack && isImplicit(pack)))
                .toList();
        return signature.exceptions().isEmpty()
                ? "!throws"
                : written.isEmpty() ? "" : "throws " + new TypeList(written);
    }

    private static String range(Range range) {
        Pattern pattern = range.pattern();
        Signature signature = pattern.signature();
        boolean isMethod = pattern.kind() == Member.Kind.METHOD;
        List<String> words = new ArrayList<>();
        for (Pattern.AnnotationTest test : pattern.annotations()) {
            words.add(annotation(test) + (test.binding() == null ? "" : " as " + test.binding()));
        }
        words.add(Modifier.toString(pattern.required()));
        words.add(Modifier.toString(pattern.forbidden() & ~Flags.STATIC).replaceAll("\\w+", "!$0"));
        words.add(signature.result() + " " + pattern.name()
                + (isMethod ? "(" + new TypeList(signature.parameters()) + ")" : ""));
        words.add(isMethod ? exceptions(signature) : "");
        words.add(": " + range.owner() + (isMethod ? ".methods" : ".fields"));
        return words(words.toArray(String[]::new));
    }

    private static String variable(TypeVar variable, Rule rule) {
        boolean isClass = variable.equals(rule.declaration().target())
                || Types.variablesIn(rule.declaration().target()).contains(variable)
                || rule.block().declarations().stream().anyMatch(other -> variable.equals(other.target()))
                || rule.block().demands().stream()
                        .anyMatch(demand -> variable.equals(demand.range().owner()));
        return words(
                variable.annotations().stream()
                        .map(name -> "@" + ClassType.of(name))
                        .collect(Collectors.joining(" ")),
                variable.kind() == TypeVar.Kind.REFERENCE && !isClass ? "ref" : "",
                variable + (variable.isPack() ? "*" : ""),
                variable.bounds().isEmpty()
                        ? ""
                        : variable.bounds().stream()
                                .map(Type::toString)
                                .collect(Collectors.joining(" & ", "extends ", "")));
    }

    private static boolean isSpelledByHeader(Range range, Rule rule) {
        Pattern pattern = range.pattern();
        Declaration advice = rule.declaration();
        return !advice.isAdd()
                && !advice.kind().isOnClass()
                && rule.block().conditions().isEmpty()
                && !pattern.name().isVariable()
                && pattern.annotations().isEmpty()
                && pattern.required() == (advice.flags() & Flags.STATIC)
                && (pattern.forbidden() & ~Flags.STATIC) == 0
                && (pattern.kind() == Member.Kind.FIELD
                        || exceptions(pattern.signature()).isEmpty());
    }

    /** The compiler gives a pattern without a throws clause a pack that nobody wrote. */
    private static boolean isImplicit(TypeVar variable) {
        return variable.kind() == TypeVar.Kind.EXCEPTIONS && variable.name().startsWith("$");
    }

    private static String words(String... words) {
        return Stream.of(words).filter(word -> !word.isEmpty()).collect(Collectors.joining(" "));
    }
}
