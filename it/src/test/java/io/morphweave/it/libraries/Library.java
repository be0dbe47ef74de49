package io.morphweave.it.libraries;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.lang3.StringUtils;

/** A real jar, found among the test dependencies by one of its classes. */
enum Library {
    GUAVA(ImmutableList.class),
    COMMONS_LANG(StringUtils.class),
    KOTLIN(kotlin.Pair.class);

    private final Class<?> resident;

    Library(Class<?> resident) {
        this.resident = resident;
    }

    Path jar() throws URISyntaxException {
        return jarOf(resident);
    }

    static Path jarOf(Class<?> resident) throws URISyntaxException {
        return Path.of(
                resident.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    List<String> classNames() throws IOException, URISyntaxException {
        return classNames(jar());
    }

    static List<String> classNames(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name ->
                            name.endsWith(".class") && !name.startsWith("META-INF/") && !name.endsWith("-info.class"))
                    .map(name ->
                            name.substring(0, name.length() - ".class".length()).replace('/', '.'))
                    .sorted()
                    .toList();
        }
    }
}
