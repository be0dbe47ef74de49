package io.morphweave.weaver.internal.driver;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.io.ClassPlace;
import io.morphweave.weaver.internal.io.Entry;
import io.morphweave.weaver.internal.io.NestedJar;
import io.morphweave.weaver.internal.rewrite.Woven;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Weaves every class of a job and writes none, for those who want to know what a weave does. */
public final class DryRun {
    private final Job job;

    public DryRun(Job job) {
        this.job = job;
    }

    /**
     * The classes as one Java release sees them, with the planner that weaves them.
     *
     * @param release 0 but for the versioned classes of a multi-release jar
     * @param inputs the internal names of the classes among the inputs
     * @param isTarget whether the globs let advice and adds into an input of this name
     */
    public record View(
            int release, Universe universe, Planner planner, Set<String> inputs, Predicate<String> isTarget) {
        public boolean weaves(String className) {
            return inputs.contains(className) && isTarget.test(className);
        }
    }

    /** One class, as it was given and as the weaver left it. */
    public record Outcome(View view, ClassDef definition, Entry given, Woven woven) {}

    /** One for each release, the base first. */
    public List<View> views() {
        List<View> views = new ArrayList<>();
        for (int release : job.inputs().releases()) {
            Program program = job.program(release);
            Set<String> names = job.inputs().classesFor(release).keySet();
            views.add(new View(release, program.universe(), program.planner(), names, program::isTarget));
        }
        return views;
    }

    /** Weaves on all cores, and gives what the observer makes of each class, in the order of the inputs. */
    public <T> List<T> run(Function<Outcome, T> observer) {
        Map<Integer, View> views = new HashMap<>();
        views().forEach(view -> views.put(view.release(), view));
        return job.inputs().entries().stream().flatMap(this::withNested).toList().parallelStream()
                .flatMap(entry -> Stream.ofNullable(weave(entry, views)).map(observer))
                .toList();
    }

    /** Warnings of what could not be found, after {@link #run}. */
    public List<Diagnostic> gaps() {
        return job.gaps();
    }

    private Stream<Entry> withNested(Entry entry) {
        NestedJar nested = job.inputs().nested(entry);
        return nested == null ? Stream.of(entry) : nested.entries().stream();
    }

    private @Nullable Outcome weave(Entry entry, Map<Integer, View> views) {
        ClassPlace place = job.inputs().place(entry);
        Woven woven = job.weave(entry);
        if (place == null
                || woven == null
                || job.isGenerated(entry)
                || !job.program(place.release()).holds(place.className(), entry)) {
            return null;
        }
        View view = Objects.requireNonNull(views.get(place.release()));
        return new Outcome(view, Objects.requireNonNull(view.universe().find(place.className())), entry, woven);
    }
}
