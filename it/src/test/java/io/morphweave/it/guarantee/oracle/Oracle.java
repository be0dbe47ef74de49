package io.morphweave.it.guarantee.oracle;

import io.morphweave.it.guarantee.Compiled;
import io.morphweave.it.guarantee.Weave;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges one weave of aspects from {@link Aspects}, whose bodies tell which of them ran. */
public final class Oracle {
    private final Weave weave;
    private final Universe universe;
    private final Promises promises;
    private final JavaRules rules;
    private final Running running;
    private final Map<String, List<Promise>> methodsByHost = new HashMap<>();
    private final Map<Promise, String> carriers = new IdentityHashMap<>();
    private int calls;
    private int overridden;

    /**
     * What a sound weave was put through.
     *
     * @param calls calls of added methods
     * @param overridden those of them that ran another class's method than the one that they named
     */
    public record Evidence(int membersAdded, int methodsAdvised, int calls, int overridden, int afters) {
        public static final Evidence NONE = new Evidence(0, 0, 0, 0, 0);

        public Evidence plus(Evidence other) {
            return new Evidence(
                    membersAdded + other.membersAdded,
                    methodsAdvised + other.methodsAdvised,
                    calls + other.calls,
                    overridden + other.overridden,
                    afters + other.afters);
        }
    }

    private Oracle(Compiled aspects, Weave weave, Map<String, byte[]> program) throws ReflectiveOperationException {
        this.weave = weave;
        this.universe = weave.universe();
        this.promises = new Promises(universe, aspects.aspects());
        this.rules = new JavaRules(universe);
        this.running = new Running(weave, program);
    }

    /** @throws Broken if the woven program is not correct */
    public static Evidence judge(Compiled aspects, Map<String, byte[]> program) throws ReflectiveOperationException {
        Weave weave = aspects.weave(program);
        if (!weave.errors().isEmpty()) {
            throw new Broken("the weave fails: " + weave.errors());
        }
        return new Oracle(aspects, weave, program)
                .judge(program.keySet().stream()
                        .sorted()
                        .map(weave.universe()::find)
                        .toList());
    }

    private Evidence judge(List<ClassDef> classes) throws ReflectiveOperationException {
        for (ClassDef host : classes) {
            findMembers(host, classes);
        }
        for (ClassDef heir : classes) {
            Object receiver = running.create(heir).orElse(null);
            for (View view : viewsOf(heir)) {
                rules.requireFit(view);
                for (Promise method : view.methods()) {
                    if (method.is(Flags.STATIC) ? view.isOwn(method) : receiver != null) {
                        callAdded(view, method, heir, receiver);
                    }
                }
            }
            if (weave.methodsAdvised() > 0) {
                callOriginals(heir, receiver);
            }
        }
        return new Evidence(weave.membersAdded(), weave.methodsAdvised(), calls, overridden, running.afters());
    }

    private void findMembers(ClassDef host, List<ClassDef> classes) throws ReflectiveOperationException {
        List<Promise> owed = promises.to(host, classes);
        rules.requireDistinct(
                owed.stream().filter(promise -> !promises.isOptional(promise)).toList());
        Carriers inClassFile = new Carriers(weave.classes().get(host.name()));
        List<Promise> methods = new ArrayList<>();
        for (Promise promise : owed) {
            Optional<String> carrier = promise.isMethod() ? inClassFile.of(promise) : Optional.empty();
            if (carrier.isPresent()) {
                carriers.put(promise, carrier.get());
                methods.add(promise);
            } else if (!promises.isOptional(promise) && (promise.isMethod() || !hasField(promise))) {
                throw new Broken(promise + " is missing");
            }
        }
        rules.requireDistinct(methods);
        methodsByHost.put(host.name(), methods);
        for (Promise method : methods) {
            if (Types.variablesIn(method.signature()).stream().anyMatch(TypeVar::isPatternVariable)) {
                throw new Broken(method + " mentions a type that does not exist");
            }
        }
    }

    /** A field may be held by a supertype. An interface has only the accessors, since its fields are final. */
    private boolean hasField(Promise field) throws ReflectiveOperationException {
        boolean standsAlone = field.rule().block().range() == null;
        for (ClassType holder : universe.supertypes(universe.selfType(field.host()))) {
            Class<?> type = running.load(holder.name());
            Stream<Class<?>> held = type.isInterface()
                    ? Stream.of(type.getDeclaredMethods())
                            .filter(getter -> field.mayBeCalled(getter.getName())
                                    && getter.getName().endsWith("$get"))
                            .map(Method::getReturnType)
                    : Stream.of(type.getDeclaredFields())
                            .filter(own -> field.mayBeCalled(own.getName()))
                            .map(Field::getType);
            if (held.anyMatch(found ->
                    !standsAlone || found == running.classOf(field.signature().result()))) {
                return true;
            }
        }
        return false;
    }

    private List<View> viewsOf(ClassDef heir) {
        return universe.supertypes(universe.selfType(heir)).stream()
                .flatMap(type -> methodsByHost.getOrDefault(type.name(), List.of()).stream())
                .collect(Collectors.groupingBy(Promise::qualifiedName, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(methods -> new View(universe, heir, methods))
                .toList();
    }

    /** Calls it as {@code .mj} code does, and by the name that plain Java has for it. */
    private void callAdded(View view, Promise method, ClassDef heir, @Nullable Object receiver)
            throws ReflectiveOperationException {
        List<Promise> expected = method.is(Flags.STATIC) ? List.of(method) : view.selected(method);
        Set<String> names = new TreeSet<>(List.of(carriers.get(method)));
        if (method.isVirtual() && !method.is(Flags.PRIVATE) && !view.hidesAnother(method)) {
            names.add(method.name());
        }
        for (String name : names) {
            Optional<Method> found =
                    running.method(method.host(), name, method.signature().methodDescriptor());
            if (found.isEmpty()) {
                throw new Broken("plain Java can't call " + method);
            }
            String ran = running.call(found.get(), receiver, view.signatureOf(method), isRawIn(heir, method.host()));
            if (expected.stream().noneMatch(candidate -> candidate.logEntry().equals(ran))) {
                throw new Broken(
                        method + ", called as " + name + " on a " + heir + ", runs " + ran + " and not " + expected);
            }
            calls++;
            overridden += ran.equals(method.logEntry()) ? 0 : 1;
        }
    }

    /** Runs the advice, whose bodies use members too. */
    private void callOriginals(ClassDef heir, @Nullable Object receiver) throws ReflectiveOperationException {
        for (Member member : universe.members(universe.selfType(heir), Member.Kind.METHOD)) {
            ClassDef owner = universe.find(member.owner());
            if (weave.classes().containsKey(owner.name())
                    && !member.is(Flags.NATIVE)
                    && (receiver != null || member.is(Flags.STATIC))) {
                Method method = running.method(owner, member.name(), member.descriptor())
                        .orElseThrow(() -> new Broken(member + " is gone"));
                running.call(method, receiver, member.signature(), isRawIn(heir, owner));
            }
        }
    }

    private boolean isRawIn(ClassDef heir, ClassDef supertype) {
        return !supertype.typeParameters().isEmpty()
                && !universe.asSuper(universe.selfType(heir), supertype.name()).isParameterized();
    }
}
