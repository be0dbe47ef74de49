package io.morphweave.it.guarantee.honesty;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.Compiled;
import io.morphweave.it.guarantee.programs.Javac;
import io.morphweave.it.guarantee.programs.Vocabulary;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.io.ClassPath;
import io.morphweave.weaver.internal.read.ClassFiles;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compiles a printed counterexample, applies the unproved aspect to it, and decides whether it breaks as its note says. */
final class Judge {
    private static final Pattern ABSENCE =
            Pattern.compile("would match .*, but (\\S.*) (?:has|would get) no (method|field) `(.*)`", Pattern.DOTALL);

    private final Printed printed;
    private final Universe universe;
    private final List<ClassDef> classes;
    private final Shadows shadows;
    private final Rule rejected;
    private final List<Gain> gains;

    /** @param unproved the rejected source, compiled with the proofs off */
    Judge(Printed printed, Compiled unproved) {
        this.printed = printed;
        List<Aspect> aspects = unproved.aspects();
        Map<String, byte[]> all = new TreeMap<>(Vocabulary.classes());
        unproved.entries().forEach((path, bytes) -> {
            if (path.endsWith(".class")
                    && aspects.stream().noneMatch(aspect -> path.matches(Pattern.quote(aspect.name()) + "[.$].*"))) {
                all.put(path.replace(".class", ""), bytes);
            }
        });
        Javac.Result example = Javac.compile(Map.of("Example", printed.source()), all);
        assertThat(example.errors()).as("javac's errors in the example").isEmpty();
        all.putAll(example.classes());
        ClassPath jdk = new ClassPath(Map.of(), List.of());
        universe = new Universe(new ClassFiles(name -> all.containsKey(name) ? all.get(name) : jdk.bytes(name)));
        classes = all.keySet().stream()
                .map(universe::find)
                .filter(type -> !type.is(Flags.ANNOTATION))
                .toList();
        shadows = new Shadows(classes, all);
        rejected = aspects.stream()
                .flatMap(aspect -> aspect.rules().stream())
                .filter(rule -> rule.declaration().position().line()
                        == printed.error().position().line())
                .findFirst()
                .orElseThrow();
        gains = aspects.stream()
                .flatMap(aspect -> aspect.rules().stream())
                .filter(rule -> rule.aspect() == rejected.aspect()
                        || !rule.declaration().is(Flags.PRIVATE))
                .filter(rule -> rule.block().range() == null
                        || rule.block().range().owner() instanceof ClassType
                        || rule.block()
                                .range()
                                .owner()
                                .equals(rule.declaration().target()))
                .flatMap(rule -> classes.stream().flatMap(type -> Gain.of(universe, rule, type).stream()))
                .toList();
    }

    boolean isTrue() {
        return switch (printed.error().code()) {
            case DUPLICATE_MEMBER ->
                pairs().anyMatch(pair -> pair.get(0).holder() == pair.get(1).holder() && isRefused(pair));
            case OVERRIDE_CONFLICT ->
                printed.outcome().endsWith("its signature changes with the class")
                        ? pairs().anyMatch(this::changesWithTheClass)
                        : pairs().anyMatch(pair ->
                                pair.get(0).holder() != pair.get(1).holder()
                                        && (isRefused(pair) || overridesAFinalDefault(pair)));
            case UNDETERMINED_RANGE -> leavesAChoice();
            case MISSING_MEMBER -> ABSENCE.matcher(printed.outcome()).results().anyMatch(this::isAbsent);
            default -> false;
        };
    }

    /** Two members of a name that the note gives, in classes that it names, the first from the rejected declaration. */
    private Stream<List<Gain>> pairs() {
        List<Gain> named = gains.stream()
                .filter(gain -> printed.mentions(gain.name()) && isNamed(gain.holder()))
                .toList();
        return named.stream()
                .filter(gain -> gain.rule().isSame(rejected))
                .flatMap(one -> named.stream()
                        .filter(other -> other != one && other.name().equals(one.name()))
                        .map(other -> List.of(one, other)));
    }

    /** A third member may settle what two cannot, so javac must refuse them among their namesakes too. */
    private boolean isRefused(List<Gain> pair) {
        List<Gain> namesakes = gains.stream()
                .filter(gain -> gain.name().equals(pair.get(0).name()))
                .toList();
        return !pair.get(0).mayStandBeside(pair.get(1), universe)
                && shadows.clash(pair)
                && (namesakes.size() == 2 || shadows.clash(namesakes));
    }

    /** Java has no way to write such a method, so javac cannot be asked. */
    private boolean overridesAFinalDefault(List<Gain> pair) {
        Gain lower = pair.get(0);
        Gain upper = pair.get(1);
        return upper.holder().isInterface()
                && upper.is(Flags.FINAL)
                && !upper.isField()
                && !upper.mayStandBeside(lower, universe)
                && universe.isSubclass(lower.holder().name(), upper.holder().name())
                && Types.sameErasure(
                        lower.signature().parameters(), upper.signature().parameters());
    }

    private boolean changesWithTheClass(List<Gain> pair) {
        Gain lower = pair.get(0);
        Gain upper = pair.get(1);
        return upper.rule().isSame(rejected)
                && lower.holder() != upper.holder()
                && universe.isSubclass(lower.holder().name(), upper.holder().name())
                && !lower.signature().equals(upper.signature());
    }

    /** Whether the target leaves the class of a range open, and two classes, or two members for a named target, could serve. */
    private boolean leavesAChoice() {
        Matcher matcher = new Matcher(universe);
        Block block = rejected.block();
        Type target = rejected.declaration().target();
        for (ClassDef holder : classes.stream().filter(this::isNamed).toList()) {
            Bindings known = matcher.matchTarget(block, target, universe.selfType(holder));
            if (known != null
                    && block.range() != null
                    && block.range().owner() instanceof TypeVar open
                    && known.type(open) == null
                    && classes.stream()
                                    .filter(this::isNamed)
                                    .filter(type -> !matcher.matches(
                                                    block, target, known.with(open, universe.selfType(type)))
                                            .isEmpty())
                                    .count()
                            > 1) {
                return true;
            }
        }
        return false;
    }

    private boolean isAbsent(MatchResult claim) {
        String simpleName = claim.group(1).replaceAll("<.*", "");
        ClassDef receiver = classes.stream()
                .filter(type -> type.simpleName().equals(simpleName))
                .findFirst()
                .orElseGet(() -> universe.find("java/lang/" + simpleName));
        Member.Kind kind = Member.Kind.valueOf(claim.group(2).toUpperCase(Locale.ROOT));
        String name = claim.group(3);
        return classes.stream()
                        .anyMatch(type -> isNamed(type)
                                && !Gain.hits(universe, rejected, type).isEmpty())
                && universe.members(universe.selfType(receiver), kind).stream()
                        .noneMatch(member -> member.name().equals(name))
                && gains.stream()
                        .noneMatch(gain -> gain.name().equals(name)
                                && gain.isField() == (kind == Member.Kind.FIELD)
                                && universe.isSubclass(
                                        receiver.name(), gain.holder().name()));
    }

    private boolean isNamed(ClassDef type) {
        return printed.mentions(type.simpleName());
    }
}
