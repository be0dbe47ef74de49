package io.morphweave.weaver.internal.explain;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.driver.DryRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a user means by {@code app.Cart.total}, {@code Cart.Line.price}, {@code app.Cart.add(int)} or a class. */
final class Subjects {
    private static final Set<String> CONSTRUCTOR = Set.of("new", "<init>");

    private final List<DryRun.View> views;
    private final ClassLookup classes;

    Subjects(List<DryRun.View> views) {
        this.views = views;
        this.classes = new ClassLookup(views);
    }

    /**
     * Every overload, and a field of the same name too.
     *
     * @throws DiagnosticException if there is none
     */
    List<Subject> named(String question) {
        // Kotlin allows parentheses in a name, so they are a parameter list only if the whole names nothing.
        List<Subject> whole = lookUp(question);
        if (!whole.isEmpty()) {
            return whole;
        }
        int open = question.endsWith(")") ? question.lastIndexOf('(') : -1;
        String name = open < 0 ? question : question.substring(0, open);
        List<Subject> overloads = lookUp(name);
        if (overloads.isEmpty()) {
            throw unknown(name);
        }
        String wanted = simplified(question.substring(open + 1, question.length() - 1));
        List<Subject> chosen = overloads.stream()
                .filter(subject -> subject.isConstructor() || takes(subject.member(), wanted))
                .toList();
        if (chosen.isEmpty()) {
            throw new DiagnosticException(error("there is no method " + question)
                    .withNote(
                            "there is " + overloads.stream().map(Subject::text).collect(Collectors.joining("; "))));
        }
        return chosen;
    }

    private List<Subject> lookUp(String name) {
        int dot = name.lastIndexOf('.');
        List<Subject> found = new ArrayList<>();
        for (Subject owner : dot < 0 ? List.<Subject>of() : classes.named(name.substring(0, dot))) {
            String memberName = name.substring(dot + 1);
            if (CONSTRUCTOR.contains(memberName)) {
                found.add(new Subject(owner.view(), owner.holder(), null, true));
            }
            members(owner)
                    .filter(member -> member.name().equals(memberName))
                    .forEach(member -> found.add(new Subject(owner.view(), owner.holder(), member, false)));
        }
        found.addAll(classes.named(name));
        return found;
    }

    private DiagnosticException unknown(String name) {
        int dot = name.lastIndexOf('.');
        List<Subject> owners = dot < 0 ? List.of() : classes.named(name.substring(0, dot));
        if (!owners.isEmpty()) {
            return new DiagnosticException(noMember(owners.get(0), name.substring(dot + 1)));
        }
        List<String> inputs = views.stream()
                .flatMap(view -> view.inputs().stream())
                .map(Names::shown)
                .toList();
        List<String> near = new ArrayList<>(NearNames.ofClass(name, inputs));
        if (near.isEmpty() && dot > 0) {
            NearNames.ofClass(name.substring(0, dot), inputs).forEach(owner -> near.add(owner + name.substring(dot)));
        }
        Diagnostic error = error("there is no class or member " + name + " in the inputs or on the class path");
        return new DiagnosticException(near.isEmpty() ? error : error.withFix(NearNames.suggest(near)));
    }

    private Diagnostic noMember(Subject owner, String name) {
        ClassDef holder = owner.holder();
        Diagnostic error = error(holder + " has no member " + name);
        Universe universe = owner.view().universe();
        for (ClassType type : universe.supertypes(universe.selfType(holder))) {
            ClassDef above = universe.find(type.name());
            if (above != null
                    && above.members().stream().anyMatch(member -> member.name().equals(name))) {
                return above.superclass() == null
                        ? error.withNote("of Object's methods, patterns see only toString, equals and hashCode")
                        : error.withNote("it does not inherit that of " + above)
                                .withFix(NearNames.suggest(List.of(above + "." + name)));
            }
        }
        if (name.contains("#") || name.contains("$")) {
            return error.withNote("patterns never match what an aspect or a compiler has added");
        }
        if (name.equals(holder.simpleName())) {
            return error.withFix("for its constructors, ask about " + holder + ".new");
        }
        Stream<String> nested = owner.view().inputs().stream()
                .filter(input -> input.startsWith(holder.name() + "$"))
                .map(input -> input.substring(holder.name().length() + 1));
        List<String> near = NearNames.of(
                name, Stream.concat(members(owner).map(Member::name), nested).toList());
        return near.isEmpty()
                ? error
                : error.withFix(NearNames.suggest(
                        near.stream().map(member -> holder + "." + member).toList()));
    }

    private static Stream<Member> members(Subject owner) {
        Universe universe = owner.view().universe();
        return Stream.of(Member.Kind.values())
                .flatMap(kind -> universe.members(universe.selfType(owner.holder()), kind).stream());
    }

    private static boolean takes(@Nullable Member member, String wanted) {
        return member != null
                && member.isMethod()
                && Stream.of(member.signature().parameters(), Types.parametersOf(member.descriptor()))
                        .anyMatch(types ->
                                simplified(new TypeList(types).toString()).equals(wanted));
    }

    /** A parameter list without type arguments, qualifiers and spaces. */
    private static String simplified(String parameters) {
        String text = parameters.replace("...", "[]");
        for (String before = ""; !before.equals(text); ) {
            before = text;
            text = text.replaceAll("<[^<>]*>", "");
        }
        return text.replaceAll("[^,]*[.$]|\\s", "");
    }

    private static Diagnostic error(String message) {
        return Diagnostic.error(Code.NO_MATCH, null, message);
    }
}
