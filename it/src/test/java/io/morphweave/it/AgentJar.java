package io.morphweave.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;

/** The agent for tests that run before packaging: a manifest that points to the classes under test. */
public final class AgentJar {
    private static final String AGENT = "io.morphweave.weaver.internal.agent.Agent";
    private static final List<String> ONE_CLASS_OF_EACH_PART = List.of(
            AGENT,
            "io.morphweave.typesystem.Code",
            "io.morphweave.runtime.internal.Context",
            "javassist.bytecode.ClassFile");

    private AgentJar() {}

    public static Path writeIn(Path folder) throws IOException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.putValue("Premain-Class", AGENT);
        attributes.put(
                Attributes.Name.CLASS_PATH,
                ONE_CLASS_OF_EACH_PART.stream().map(AgentJar::placeOf).collect(Collectors.joining(" ")));
        Path jar = folder.resolve("agent.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }

    private static String placeOf(String className) {
        try {
            return Class.forName(className)
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toString();
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
