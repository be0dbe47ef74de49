package io.morphweave.runtime.internal.dynamic;

import io.morphweave.runtime.NoSuchMemberException;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;

/** Links calls whose method depends on the classes of {@code dyn} values. */
final class Calls {
    private Calls() {}

    static MethodHandle onReceiver(Site site, Operands operands, List<MethodHandle> extensions) {
        Class<?> receiver = operands.receiver(site, "call " + site.written() + " on");
        List<Candidate> candidates = new ArrayList<>(Methods.named(site, receiver, method -> true));
        List<Candidate> fitting = extensions.stream()
                .filter(extension -> extension.type().parameterType(0).isAssignableFrom(receiver))
                .map(extension -> new Candidate(extension.asFixedArity(), extension.isVarargsCollector()))
                .filter(extension ->
                        candidates.stream().noneMatch(own -> own.parameters().equals(extension.parameters())))
                .filter(extension -> !Methods.hasBridge(receiver, site.name(), extension.parameters()))
                .toList();
        for (Candidate extension : fitting) {
            if (fitting.stream().noneMatch(other -> overrides(other, extension))) {
                candidates.add(extension);
            }
        }
        return choose(site, receiver, "method", candidates, operands);
    }

    static MethodHandle ofStatic(Site site, Operands operands) {
        Class<?> owner = operands.classes().get(0);
        return choose(site, owner, "static method", Methods.named(site, owner, Access::isStatic), operands);
    }

    static MethodHandle ofConstructor(Site site, Operands operands) {
        Class<?> owner = operands.classes().get(0);
        Access access = new Access(site.caller());
        List<Candidate> candidates = new ArrayList<>();
        for (Constructor<?> constructor : owner.getDeclaredConstructors()) {
            MethodHandle handle = constructor.isSynthetic() ? null : access.constructor(constructor);
            if (handle != null) {
                candidates.add(new Candidate(handle, constructor.isVarArgs()));
            }
        }
        Site named = new Site(site.caller(), owner.getSimpleName(), site.position());
        return choose(named, owner, "constructor", candidates, operands);
    }

    private static MethodHandle choose(
            Site site, Class<?> owner, String kind, List<Candidate> candidates, Operands operands) {
        String type = Types.nameOf(owner);
        MethodHandle chosen = Overloads.choose(site, type + "." + site.written(), candidates, operands.arguments());
        if (chosen == null) {
            String wanted = Types.signature(site.written(), operands.arguments());
            throw new NoSuchMemberException(site.at(type + " has no accessible " + kind + " " + wanted)
                    + (candidates.isEmpty() ? "" : "; it has " + Overloads.describe(site.written(), candidates)));
        }
        return chosen;
    }

    private static boolean overrides(Candidate one, Candidate other) {
        Class<?> own = one.handle().type().parameterType(0);
        Class<?> others = other.handle().type().parameterType(0);
        return own != others
                && one.parameters().equals(other.parameters())
                && (others.isAssignableFrom(own)
                        || (others.isInterface() && !own.isInterface() && own != Object.class));
    }
}
