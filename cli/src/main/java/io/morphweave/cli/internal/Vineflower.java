package io.morphweave.cli.internal;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.weaver.Preview;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jetbrains.java.decompiler.api.Decompiler;
import org.jetbrains.java.decompiler.main.decompiler.ConsoleFileSaver;
import org.jetbrains.java.decompiler.main.extern.IContextSource;
import org.jetbrains.java.decompiler.main.extern.IFernflowerLogger;
import org.jetbrains.java.decompiler.main.extern.IFernflowerPreferences;
import org.jetbrains.java.decompiler.main.extern.IResultSaver;
import org.jspecify.annotations.Nullable;

/** Runs the Vineflower decompiler in memory. No other command loads any of it. */
final class Vineflower implements Preview.Decompiler {
    @Override
    public String decompile(Map<String, byte[]> classes, Function<String, byte @Nullable []> others) {
        Sources sources = new Sources();
        Decompiler.builder()
                .inputs(new Classes(classes.keySet(), classes::get, sources))
                .libraries(new Classes(Set.of(), others, sources))
                .output(new ConsoleFileSaver(null))
                .logger(IFernflowerLogger.NO_OP)
                .option(IFernflowerPreferences.REMOVE_SYNTHETIC, "0")
                .option(IFernflowerPreferences.REMOVE_BRIDGE, "0")
                .option(IFernflowerPreferences.DECOMPILE_ENUM, advisesEnumMethod(classes) ? "0" : "1")
                .option(IFernflowerPreferences.BYTECODE_SOURCE_MAPPING, "1")
                .option(IFernflowerPreferences.DUMP_ORIGINAL_LINES, "1")
                .option(IFernflowerPreferences.INCLUDE_JAVA_RUNTIME, "0")
                .option(IFernflowerPreferences.DUMP_EXCEPTION_ON_ERROR, "0")
                .option(IFernflowerPreferences.ERROR_MESSAGE, "")
                .option(IFernflowerPreferences.INDENT_STRING, "    ")
                .option(IFernflowerPreferences.THREADS, "1")
                .option("kt-enable", "0")
                .build()
                .decompile();
        if (sources.texts.isEmpty()) {
            String name = classes.keySet().iterator().next().replace('/', '.');
            throw new DiagnosticException(Code.UNSUPPORTED, "the decompiler cannot show the class " + name);
        }
        // That a member is synthetic shows in its name.
        return String.join("\n", sources.texts)
                .replaceAll("(?m)^ *// \\$VF: synthetic (method|field|class)\\R", "")
                .replaceAll("(?m)^( *// )\\$VF: ", "$1");
    }

    /** An enum in its usual form never shows these methods. */
    private static boolean advisesEnumMethod(Map<String, byte[]> classes) {
        return classes.values().stream()
                .map(bytes -> new String(bytes, StandardCharsets.ISO_8859_1))
                .anyMatch(text -> text.contains("$VALUES")
                        && (text.contains("lambda$values$org") || text.contains("lambda$valueOf$org")));
    }

    /** With no names, a library that is asked for each class. */
    private record Classes(Set<String> names, Function<String, byte @Nullable []> bytes, Sources sink)
            implements IContextSource {
        @Override
        public String getName() {
            return names.isEmpty() ? "library" : "preview";
        }

        @Override
        public Entries getEntries() {
            return new Entries(names.stream().map(Entry::atBase).toList(), List.of(), List.of());
        }

        @Override
        public boolean isLazy() {
            return names.isEmpty();
        }

        @Override
        public @Nullable InputStream getInputStream(String resource) {
            byte[] found = resource.endsWith(CLASS_SUFFIX)
                    ? bytes.apply(resource.substring(0, resource.length() - CLASS_SUFFIX.length()))
                    : null;
            return found == null ? null : new ByteArrayInputStream(found);
        }

        @Override
        public IOutputSink createOutputSink(IResultSaver saver) {
            return sink;
        }
    }

    private static final class Sources implements IContextSource.IOutputSink {
        final List<String> texts = new ArrayList<>();

        @Override
        public void acceptClass(String name, String file, @Nullable String content, int @Nullable [] lines) {
            if (content != null) {
                texts.add(content);
            }
        }

        @Override
        public void begin() {}

        @Override
        public void acceptDirectory(String directory) {}

        @Override
        public void acceptOther(String path) {}

        @Override
        public void close() {}
    }
}
