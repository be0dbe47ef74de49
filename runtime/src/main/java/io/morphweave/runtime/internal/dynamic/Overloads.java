package io.morphweave.runtime.internal.dynamic;

import io.morphweave.runtime.AmbiguousCallException;
import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Java's choice among overloads (JLS 15.12.2), on erased types. */
final class Overloads {
    private enum Phase {
        STRICT,
        BOXING,
        VARARGS
    }

    private Overloads() {}

    /**
     * The most specific candidate that is applicable, adapted to take a receiver and these arguments.
     *
     * @param subject the class and name of the member, for a message
     * @return null if none is applicable
     */
    static @Nullable MethodHandle choose(
            Site site, String subject, List<Candidate> candidates, List<Class<?>> arguments) {
        for (Phase phase : Phase.values()) {
            List<Candidate> applicable = candidates.stream()
                    .filter(each -> isApplicable(each, arguments, phase))
                    .toList();
            List<Candidate> best = applicable.stream()
                    .filter(each -> applicable.stream()
                            .noneMatch(other -> isAsSpecific(other, each, phase) && !isAsSpecific(each, other, phase)))
                    .toList();
            if (best.size() > 1) {
                throw new AmbiguousCallException(site.at("the call of " + Types.signature(subject, arguments))
                        + " fits " + describe(site.written(), best) + " alike");
            } else if (best.size() == 1) {
                return adapt(best.get(0), arguments, phase);
            }
        }
        return null;
    }

    static String describe(String name, List<Candidate> candidates) {
        return candidates.stream()
                .map(each -> {
                    String text = Types.signature(name, each.parameters());
                    return each.isVarargs() ? text.replace("[])", "...)") : text;
                })
                .sorted()
                .collect(Collectors.joining(" and "));
    }

    private static boolean isApplicable(Candidate candidate, List<Class<?>> arguments, Phase phase) {
        if (phase == Phase.VARARGS && !candidate.isVarargs()) {
            return false;
        }
        List<Class<?>> parameters =
                phase == Phase.VARARGS ? candidate.spread(arguments.size()) : candidate.parameters();
        return parameters.size() == arguments.size()
                && IntStream.range(0, arguments.size())
                        .allMatch(i -> phase == Phase.STRICT
                                ? Types.isSubtype(arguments.get(i), parameters.get(i))
                                : Types.converts(arguments.get(i), parameters.get(i)));
    }

    private static boolean isAsSpecific(Candidate one, Candidate other, Phase phase) {
        int count = Math.max(one.parameters().size(), other.parameters().size());
        List<Class<?>> own = phase == Phase.VARARGS ? one.spread(count) : one.parameters();
        List<Class<?>> others = phase == Phase.VARARGS ? other.spread(count) : other.parameters();
        return IntStream.range(0, count).allMatch(i -> Types.isSubtype(own.get(i), others.get(i)));
    }

    private static MethodHandle adapt(Candidate chosen, List<Class<?>> arguments, Phase phase) {
        MethodHandle handle = chosen.handle();
        if (phase == Phase.VARARGS) {
            int fixed = chosen.parameters().size() - 1;
            handle = handle.asCollector(handle.type().lastParameterType(), arguments.size() - fixed);
        }
        return Handles.unboxing(handle, 1, arguments);
    }
}
