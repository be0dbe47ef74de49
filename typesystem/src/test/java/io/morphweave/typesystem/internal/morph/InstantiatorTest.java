package io.morphweave.typesystem.internal.morph;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.format.MorphFormat;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.JvmSignatures;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import io.morphweave.typesystem.internal.plan.AddedField;
import io.morphweave.typesystem.internal.plan.AddedMethod;
import io.morphweave.typesystem.internal.proof.Notation;
import io.morphweave.typesystem.internal.proof.ReflectedClasses;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstantiatorTest {
    private static final String SHELL = nameOf(Samples.Shell.class);
    private static final String ALL = "<X, R, U*> [m] for (R m(U) : X.methods) add R Shell<X>.m(U)";
    private static final TypeVar X = new TypeVar(SHELL, "X", TypeVar.Kind.REFERENCE, List.of(), List::of);
    private static final ClassType TILL = type(Samples.Till.class);

    private final Universe universe = new Universe(new ReflectedClasses());

    @Test
    void subclassOverridesWhatItCanWithTheMatchedAccess() {
        Instantiation instance = instantiate(extending(ALL), TILL);

        assertThat(instance.errors()).isEmpty();
        assertThat(instance.definition().superclass()).isEqualTo(TILL);
        assertThat(flagsByMethod(instance))
                .containsEntry("pay(I)V", Flags.PUBLIC)
                .containsEntry("pay([Ljava/lang/String;)V", Flags.PUBLIC | Flags.VARARGS)
                .containsEntry("audit()V", Flags.PROTECTED)
                .doesNotContainKeys("total()I", "count()V", "clone()Ljava/lang/Object;");
    }

    @Test
    void wrapperSeesPublicMembersOnlyAndLeavesOutClashesWithObject() {
        Instantiation instance = instantiate(plain("<X, R> [m] for (R m() : X.methods) add String Shell<X>.m()"), TILL);

        assertThat(flagsByMethod(instance))
                .containsOnlyKeys("toString()Ljava/lang/String;", "total()Ljava/lang/String;");
    }

    @Test
    void staticMembersAndFieldsMatchWhereAskedFor() {
        Instantiation instance = instantiate(
                plain(
                        "<X, R> [m] for (static R m() : X.methods) add static R Shell<X>.m()",
                        "<X, F> [f] for (F f : X.fields) add private F Shell<X>.f",
                        "<X, U*> for (void pay(U) : X.methods) add int Shell<X>.calls#pay"),
                TILL);

        assertThat(instance.methods()).singleElement().satisfies(method -> {
            assertThat(method.name()).isEqualTo("empty");
            assertThat(method.flags()).isEqualTo(Flags.PUBLIC | Flags.STATIC);
        });
        assertThat(instance.fields().get(0).name()).isEqualTo("owner");
        assertThat(instance.fields().get(0).flags()).isEqualTo(Flags.PRIVATE);
        assertThat(instance.fields().stream().skip(1).map(AddedField::name))
                .hasSize(2)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.startsWith("calls$pay$"));
    }

    @Test
    void genericInterfaceGetsBridgesAndKeepsGenericMethods() {
        Instantiation instance = instantiate(implementing(ALL), type(List.class, ClassType.STRING));

        assertThat(instance.errors()).isEmpty();
        assertThat(bridges(instance))
                .contains(
                        "add(Ljava/lang/Object;)Z -> (Ljava/lang/String;)Z",
                        "get(I)Ljava/lang/Object; -> (I)Ljava/lang/String;")
                .doesNotHaveDuplicates()
                .noneMatch(bridge -> bridge.startsWith("contains"));
        assertThat(instance.methods().stream()
                        .map(method -> JvmSignatures.ofMethod(method.signature(), absent -> null)))
                .contains("<T:Ljava/lang/Object;>([TT;)[TT;");
    }

    @Test
    void ordinaryMethodImplementsTheArgumentThroughABridge() {
        String name = nameOf(Samples.Ranked.class);
        TypeVar own = new TypeVar(name, "X", TypeVar.Kind.REFERENCE, List.of(), List::of);
        Aspect none = Notation.aspect(name, List.of());
        MorphingClass ranked = new MorphingClass(
                none, List.of(own), null, List.of(own), List.of(), List.of(), new Position("", 1, 1, ""));

        Instantiation instance = instantiate(ranked, type(Samples.Counter.class));

        assertThat(instance.errors()).isEmpty();
        assertThat(bridges(instance)).containsExactly("size()Ljava/lang/Object; -> ()Ljava/lang/Integer;");
    }

    @Test
    void erasedVariablesBecomeParametersWhateverTheirNames() {
        Instantiator instantiator = instantiator(implementing(ALL));
        ClassType first = shell(type(Map.class, erased("K"), erased("V")));
        Instantiation instance = instantiator.instantiate(first);

        assertThat(instance.errors()).isEmpty();
        assertThat(instance.definition().typeParameters()).map(TypeVar::name).containsExactly("X", "T1", "T2");
        assertThat(instance.definition().interfaces()).map(Type::toString).containsExactly("Map<T1, T2>");
        assertThat(InstanceNames.of(shell(type(Map.class, erased("A"), erased("B"))))
                        .name())
                .isEqualTo(instance.name())
                .isNotEqualTo(InstanceNames.of(shell(type(Map.class, erased("A"), erased("A"))))
                        .name());
        assertThat(InstanceNames.written(InstanceNames.of(first))).isEqualTo(first);
        assertThat(InstanceNames.readable("a " + InstanceNames.of(first) + " b"))
                .isEqualTo("a Samples.Shell<Map<K, V>> b");
    }

    @Test
    void namesStayAsTheyAre() {
        assertThat(InstanceNames.of(ClassType.of("a/Logged", ClassType.of("b/Point")))
                        .name())
                .isEqualTo("a/Logged$$Point$f3a46bd1e37c");
    }

    @Test
    void prefixesNest() {
        Instantiation instance =
                instantiate(plain("<X, R> [m] for (R m() : X.methods) add R Shell<X>.in#m()"), shell(ClassType.STRING));

        assertThat(instance.methods()).map(AddedMethod::name).contains("in$in$length", "in$toString");
        assertThat(instance.needs()).containsExactly(shell(ClassType.STRING));
    }

    @Test
    void accessibleConstructorsAreForwarded() {
        assertThat(instantiate(extending(ALL), TILL).forwarded())
                .map(Instantiation.SuperConstructor::descriptor)
                .containsExactly("(I)V", "(Ljava/lang/CharSequence;[Ljava/lang/String;)V");
    }

    @Test
    void superCallsTakeTheMostSpecificConstructorOrFail() {
        MorphingClass named = morphing(X, List.of(), List.of(), List.of(List.of(ClassType.STRING)));
        MorphingClass noted =
                morphing(X, List.of(), List.of(), List.of(List.of(ClassType.STRING, new ArrayType(ClassType.STRING))));

        assertThat(instantiate(named, type(Thread.class)).superCalls())
                .map(Instantiation.SuperConstructor::descriptor)
                .containsExactly("(Ljava/lang/String;)V");
        assertThat(error(instantiate(named, TILL))).endsWith("no accessible constructor for super(String)");
        assertThat(error(instantiate(noted, TILL))).endsWith("super(String, String[]) throws IOException");
    }

    @ParameterizedTest
    @CsvSource({
        "java/lang/String, which is final",
        "java/lang/Runnable, which is an interface",
        "java/lang/Number, which is abstract",
        "java/lang/Thread$State, which is an enum",
        "java/util/Collections$EmptyList, which is not accessible",
        "io/morphweave/typesystem/Position, which is a record",
        "io/morphweave/typesystem/internal/morph/Samples$Closed, has no constructor",
        "no/Such, which is not on the class path"
    })
    void badSuperclassesAreNamed(String argument, String cause) {
        assertThat(error(instantiate(extending(ALL), ClassType.of(argument)))).contains(cause);
    }

    @Test
    void badInterfacesAreNamed() {
        MorphingClass all = implementing(ALL);

        assertThat(error(instantiate(all, TILL))).endsWith("which is not an interface");
        assertThat(error(instantiate(all, type(Type.class)))).endsWith("which is sealed");
        assertThat(error(instantiate(all, type(List.class, Wildcard.ANY)))).contains("has a wildcard");
        assertThat(error(instantiate(all, new ArrayType(TILL)))).endsWith("is no class or interface");
        assertThat(error(instantiate(implementing(), type(Runnable.class))))
                .endsWith("nothing implements the abstract method Runnable.run()");
    }

    @Test
    void argumentsMustNameOneClass() {
        Instantiator instantiator = instantiator(plain(ALL));

        assertThat(error(instantiator.instantiate(shell(Wildcard.ANY)))).contains("the wildcard ?");
        assertThat(error(instantiator.instantiate(shell(erased("T"))))).contains("variable T is erased");
        assertThat(error(instantiator.instantiate(shell(erased("S"))))).contains("variable S is erased");
    }

    @Test
    void argumentsMayNotMakeTwoMembersOne() {
        assertThat(instantiate(plain(ALL), type(Samples.Slot.class, TILL)).errors())
                .isEmpty();
        assertThat(error(instantiate(plain(ALL), type(Samples.Slot.class, ClassType.STRING))))
                .contains("Slot.put(Object)", "Slot.put(String)", "would both give it the method put(String)");
    }

    @Test
    void endlessInstantiationIsCutOff() {
        for (Type larger : List.of(type(List.class, X), type(Map.class, X, X))) {
            MorphingClass growing = morphing(null, List.of(), List.of(shell(larger)), List.of());

            assertThat(error(instantiate(growing, TILL))).contains("nest deeper than 32");
        }
    }

    @Test
    void openInstanceHasNoGeneratedMembersAndIsRenamedOnceClosed() {
        ClassType open = shell(new ArrayType(ClassType.STRING));
        TypeVar other = new TypeVar("Caller", "Y", TypeVar.Kind.REFERENCE, List.of(), List::of);
        Instantiator instantiator = instantiator(extending(ALL));
        Instantiation instance = instantiator.instantiate(shell(other));

        assertThat(instance.isOpen()).isTrue();
        assertThat(instance.errors()).isEmpty();
        assertThat(instance.methods()).isEmpty();
        assertThat(instantiator.spell(
                        Bindings.EMPTY.with(other, open.arguments().get(0)).apply(InstanceNames.of(shell(other)))))
                .isEqualTo(InstanceNames.of(open));
    }

    @Test
    void descriptorGivesTheSameInstance() {
        MorphingClass original = morphing(X, List.of(), List.of(shell(TILL)), List.of(List.of(Primitive.INT)), ALL);
        MorphingClass read = MorphFormat.read(MorphFormat.write(original), "test");

        assertThat(MorphFormat.write(read)).isEqualTo(MorphFormat.write(original));
        assertThat(flagsByMethod(instantiate(read, TILL)))
                .isNotEmpty()
                .isEqualTo(flagsByMethod(instantiate(original, TILL)));
    }

    private static MorphingClass plain(String... members) {
        return morphing(null, List.of(), List.of(), List.of(), members);
    }

    private static MorphingClass extending(String... members) {
        return morphing(X, List.of(), List.of(), List.of(), members);
    }

    private static MorphingClass implementing(String... members) {
        return morphing(null, List.of(X), List.of(), List.of(), members);
    }

    private static MorphingClass morphing(
            TypeVar extended,
            List<TypeVar> implemented,
            List<ClassType> open,
            List<List<Type>> calls,
            String... members) {
        Aspect aspect = Notation.aspect(SHELL, List.of(members));
        return new MorphingClass(
                aspect, List.of(X), extended, implemented, open, calls, new Position("Test.mj", 1, 1, ""));
    }

    private Instantiator instantiator(MorphingClass pattern) {
        return new Instantiator(universe, name -> name.equals(pattern.name()) ? pattern : null);
    }

    private Instantiation instantiate(MorphingClass pattern, Type argument) {
        return instantiator(pattern).instantiate(ClassType.of(pattern.name(), argument));
    }

    private static String error(Instantiation instance) {
        assertThat(instance.errors()).map(Diagnostic::code).containsExactly(Code.BAD_INSTANTIATION);
        return instance.errors().get(0).message();
    }

    private static Map<String, Integer> flagsByMethod(Instantiation instance) {
        return instance.methods().stream()
                .collect(Collectors.toMap(method -> method.name() + method.descriptor(), AddedMethod::flags));
    }

    private static List<String> bridges(Instantiation instance) {
        return instance.bridges().stream()
                .map(bridge ->
                        bridge.name() + bridge.signature().methodDescriptor() + " -> " + bridge.targetDescriptor())
                .toList();
    }

    private static TypeVar erased(String name) {
        return new TypeVar("user", name, TypeVar.Kind.METHOD_PARAMETER, List.of(), List::of);
    }

    private static ClassType shell(Type argument) {
        return ClassType.of(SHELL, argument);
    }

    private static ClassType type(Class<?> type, Type... arguments) {
        return ClassType.of(nameOf(type), arguments);
    }

    private static String nameOf(Class<?> type) {
        return type.getName().replace('.', '/');
    }
}
