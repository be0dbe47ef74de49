package io.morphweave.it.guarantee.programs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A type while it is generated. It may be wrong, until javac has had it pruned. */
final class Draft {
    enum Kind {
        CLASS,
        INTERFACE,
        ENUM,
        RECORD
    }

    /** A supertype. The argument is empty if it is raw or not generic. */
    record Parent(Draft type, String argument) {
        @Override
        public String toString() {
            return type.name() + (argument.isEmpty() ? "" : "<" + argument + ">");
        }
    }

    record Method(Draft owner, String modifiers, Header header) {
        boolean is(String modifier) {
            return modifiers.contains(modifier);
        }
    }

    record Field(String modifiers, boolean isStatic, String name) {}

    final Kind kind;
    final String packageName;
    final String simpleName;
    final List<Parent> parents = new ArrayList<>();
    final List<Method> methods = new ArrayList<>();
    final List<Field> fields = new ArrayList<>();
    /** One line of source for each member and initialiser. */
    final List<String> members = new ArrayList<>();

    @Nullable
    Draft outer;

    String annotations = "";
    String access = "public ";
    /** The bound of {@code T}, or empty if the type is not generic. */
    String bound = "";

    String constructorBody = "";

    boolean isAbstract;
    boolean isFinal;

    Draft(Kind kind, String packageName, String simpleName) {
        this.kind = kind;
        this.packageName = packageName;
        this.simpleName = simpleName;
    }

    String name() {
        return (outer == null ? packageName : outer.name()) + "." + simpleName;
    }

    boolean isInterface() {
        return kind == Kind.INTERFACE;
    }

    boolean isVisibleIn(Draft user) {
        boolean isOpen =
                access.equals("public ") || (packageName.equals(user.packageName) && !access.equals("private "));
        return isOpen && (outer == null || outer.isVisibleIn(user));
    }

    /** The methods of all supertypes, private ones too, by identity: the superclass's first. */
    Map<String, List<Method>> above() {
        Map<String, List<Method>> above = new LinkedHashMap<>();
        for (Parent parent : parents) {
            for (Method method : parent.type().all()) {
                Header header = method.header();
                if (!parent.type().bound.isEmpty()) {
                    header = parent.argument().isEmpty()
                            ? header.erased(parent.type().bound)
                            : header.filledIn(parent.argument());
                }
                Method seen = new Method(method.owner(), method.modifiers(), header);
                List<Method> same = above.computeIfAbsent(header.identity(), identity -> new ArrayList<>());
                if (!same.contains(seen)) {
                    same.add(seen);
                }
            }
        }
        return above;
    }

    private List<Method> all() {
        Map<String, List<Method>> all = above();
        methods.forEach(method -> all.put(method.header().identity(), List.of(method)));
        return all.values().stream().flatMap(List::stream).toList();
    }

    /** The first line of the declaration, with the constructor or constants. */
    String opening() {
        String superclass = parents.stream()
                .filter(parent -> !parent.type().isInterface())
                .map(parent -> " extends " + parent)
                .collect(Collectors.joining());
        String interfaces = parents.stream()
                .filter(parent -> parent.type().isInterface())
                .map(Parent::toString)
                .collect(Collectors.joining(", "));
        String above =
                superclass + (interfaces.isEmpty() ? "" : (isInterface() ? " extends " : " implements ") + interfaces);
        String declared =
                simpleName + (bound.isEmpty() ? "" : bound.equals("Object") ? "<T>" : "<T extends " + bound + ">");
        String constructor = " { public " + simpleName + "() {";
        return annotations
                + access
                + (outer == null ? "" : "static ")
                + switch (kind) {
                    case CLASS ->
                        (isAbstract ? "abstract " : isFinal ? "final " : "") + "class " + declared + above + constructor
                                + constructorBody + "}";
                    case INTERFACE -> "interface " + declared + above + " {";
                    case ENUM -> "enum " + declared + above + " { ONE, TWO {};";
                    case RECORD ->
                        "record " + declared + "(int size, @v.A String bar)" + above + constructor
                                + " this(3, \"bar\"); }";
                };
    }
}
