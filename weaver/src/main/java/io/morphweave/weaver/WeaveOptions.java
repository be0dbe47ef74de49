package io.morphweave.weaver;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What to weave, with which aspects, and where to put it.
 *
 * @param inputs jars and class folders; of two entries with one name the first is kept
 * @param aspectPath the class path on which compiled aspects are found
 * @param expectedPath the part of the aspect path whose aspects are warned of if they match nothing
 * @param classPath further classes that the inputs refer to, which are read but not written
 * @param output a jar if its name ends in {@code .jar}, else a folder
 * @param includes globs over class names; none means every class
 * @param only the qualified or simple names of the aspects to use; none means every aspect
 * @param dropsAspects whether an input may lose an aspect that it was woven with and that is not
 *     given now, as a build tool wants after the aspect was deleted; otherwise that is an error
 * @param release the Java release whose JDK classes, and versions of multi-release jars, patterns see; zero means that
 *     of the running JDK, with a warning for a class that comes to need more than its own
 * @param enablePreview whether patterns see the preview APIs of the running JDK
 * @param furtherSelections what is woven besides that which {@code includes}, {@code excludes} and {@code only} select.
 *     A class gets the aspects of every selection that has it
 */
public record WeaveOptions(
        List<Path> inputs,
        List<Path> aspectPath,
        List<Path> expectedPath,
        List<Path> classPath,
        Path output,
        List<String> includes,
        List<String> excludes,
        List<String> only,
        boolean dropsAspects,
        Progress progress,
        int release,
        boolean enablePreview,
        List<Selection> furtherSelections) {

    public WeaveOptions {
        inputs = List.copyOf(inputs);
        aspectPath = List.copyOf(aspectPath);
        expectedPath = List.copyOf(expectedPath);
        classPath = List.copyOf(classPath);
        includes = List.copyOf(includes);
        excludes = List.copyOf(excludes);
        only = List.copyOf(only);
        furtherSelections = List.copyOf(furtherSelections);
    }

    /** Options for the running JDK, without its previews. */
    public WeaveOptions(
            List<Path> inputs,
            List<Path> aspectPath,
            List<Path> expectedPath,
            List<Path> classPath,
            Path output,
            List<String> includes,
            List<String> excludes,
            List<String> only,
            boolean dropsAspects,
            Progress progress) {
        this(
                inputs,
                aspectPath,
                expectedPath,
                classPath,
                output,
                includes,
                excludes,
                only,
                dropsAspects,
                progress,
                0,
                false,
                List.of());
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Some classes and the aspects that they get, each list as in the options themselves. */
    public record Selection(List<String> includes, List<String> excludes, List<String> only) {
        public Selection {
            includes = List.copyOf(includes);
            excludes = List.copyOf(excludes);
            only = List.copyOf(only);
        }
    }

    /** Hears of each class that is finished, on the thread that called the weaver. */
    @FunctionalInterface
    public interface Progress {
        void update(int done, int total);
    }

    /** Collects options, of which only the output is required. */
    public static final class Builder {
        private List<Path> inputs = List.of();
        private List<Path> aspectPath = List.of();
        private @Nullable List<Path> expectedPath;
        private List<Path> classPath = List.of();
        private @Nullable Path output;
        private List<String> includes = List.of();
        private List<String> excludes = List.of();
        private List<String> only = List.of();
        private boolean dropsAspects;
        private Progress progress = (done, total) -> {};
        private int release;
        private boolean enablePreview;
        private List<Selection> furtherSelections = List.of();

        private Builder() {}

        public Builder inputs(List<Path> value) {
            inputs = value;
            return this;
        }

        public Builder aspectPath(List<Path> value) {
            aspectPath = value;
            return this;
        }

        /** By default, the whole aspect path. */
        public Builder expectedPath(List<Path> value) {
            expectedPath = value;
            return this;
        }

        public Builder classPath(List<Path> value) {
            classPath = value;
            return this;
        }

        public Builder output(Path value) {
            output = value;
            return this;
        }

        public Builder includes(List<String> value) {
            includes = value;
            return this;
        }

        public Builder excludes(List<String> value) {
            excludes = value;
            return this;
        }

        public Builder only(List<String> value) {
            only = value;
            return this;
        }

        public Builder dropsAspects(boolean value) {
            dropsAspects = value;
            return this;
        }

        public Builder progress(Progress value) {
            progress = value;
            return this;
        }

        public Builder release(int value) {
            release = value;
            return this;
        }

        public Builder enablePreview(boolean value) {
            enablePreview = value;
            return this;
        }

        public Builder furtherSelections(List<Selection> value) {
            furtherSelections = value;
            return this;
        }

        public WeaveOptions build() {
            if (output == null) {
                throw new IllegalStateException("no output was given");
            }
            return new WeaveOptions(
                    inputs,
                    aspectPath,
                    Objects.requireNonNullElse(expectedPath, aspectPath),
                    classPath,
                    output,
                    includes,
                    excludes,
                    only,
                    dropsAspects,
                    progress,
                    release,
                    enablePreview,
                    furtherSelections);
        }
    }
}
