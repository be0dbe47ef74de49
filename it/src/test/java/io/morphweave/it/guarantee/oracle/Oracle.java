package io.morphweave.it.guarantee.oracle;

import io.morphweave.it.guarantee.Compiled;
import io.morphweave.it.guarantee.Dice;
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
import java.util.Arrays;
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

    private Oracle(Compiled aspects, Weave weave, Running running) {
        this.weave = weave;
        this.universe = weave.universe();
        this.promises = new Promises(universe, aspects.aspects());
        this.rules = new JavaRules(universe);
        this.running = running;
    }

    /** @throws Broken if the woven program is not correct */
    public static void judge(Compiled aspects, Map<String, byte[]> program) throws ReflectiveOperationException {
        Weave weave = weave(aspects, program);
        new Oracle(aspects, weave, new Running(weave, weave.load(), program)).judge(program.keySet());
    }

    /**
     * The same, but three pairs in four first start muted and are compared with the unwoven program. In the others the
     * advice runs in static initialisers too.
     *
     * @return counts of what the woven program was put through
     */
    public static Map<String, Integer> judge(Compiled aspects, Startup startup) throws ReflectiveOperationException {
        Map<String, byte[]> program = startup.program().classes();
        Weave weave = weave(aspects, program);
        ClassLoader loader = weave.load();
        boolean isCompared =
                new Dice(startup.program().seed() + aspects.source().hashCode()).percent(75);
        int initialisations = isCompared ? startup.requireSameIn(loader) : 0;
        Map<String, Integer> counts =
                new Oracle(aspects, weave, new Running(weave, loader, program)).judge(program.keySet());
        counts.put("initialisations compared", initialisations);
        boolean isChanged = program.keySet().stream()
                .anyMatch(name ->
                        !Arrays.equals(program.get(name), weave.classes().get(name)));
        counts.put("pairs that the weave changed", isChanged ? 1 : 0);
        return counts;
    }

    private static Weave weave(Compiled aspects, Map<String, byte[]> program) {
        Weave weave = aspects.weave(program);
        if (!weave.errors().isEmpty()) {
            throw new Broken("the weave fails: " + weave.errors());
        }
        return weave;
    }

    private Map<String, Integer> judge(Set<String> names) throws ReflectiveOperationException {
        List<ClassDef> classes = names.stream().sorted().map(universe::find).toList();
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
        running.finish();
        Map<String, Integer> counts = new HashMap<>(running.counts());
        counts.put("members added", weave.membersAdded());
        counts.put("methods advised", weave.methodsAdvised());
        counts.put("calls of added methods", calls);
        counts.put("calls that ran another class's method", overridden);
        return counts;
    }

    private void findMembers(ClassDef host, List<ClassDef> classes) throws ReflectiveOperationException {
        List<Promise> owed = promises.to(host, classes);
        rules.requireDistinct(
                owed.stream().filter(promise -> !promises.isOptional(promise)).toList());
        Carriers inClassFile = new Carriers(weave, host.name());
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
        // A method that is made from a raw supertype's takes what that does, and so may fail as a direct call would.
        boolean isRaw = isRawIn(heir, method.host())
                || (method.source() != null
                        && isRawIn(heir, universe.find(method.source().owner())));
        for (String name : names) {
            Optional<Method> found =
                    running.method(method.host(), name, method.signature().methodDescriptor());
            if (found.isEmpty()) {
                throw new Broken("plain Java can't call " + method);
            }
            String ran = running.call(found.get(), receiver, view.signatureOf(method), isRaw);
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
