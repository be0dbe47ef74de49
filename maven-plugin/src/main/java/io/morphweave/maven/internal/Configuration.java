package io.morphweave.maven.internal;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Reads the {@code <configuration>} elements of a POM, which Maven's model holds as mere objects. */
public final class Configuration {
    private Configuration() {}

    public static Optional<Xpp3Dom> child(@Nullable Object configuration, String name) {
        return Optional.ofNullable(configuration instanceof Xpp3Dom parent ? parent.getChild(name) : null);
    }

    /** The texts of the element's children, by their names. */
    static Map<String, String> values(Xpp3Dom element) {
        Map<String, String> values = new TreeMap<>();
        for (Xpp3Dom child : element.getChildren()) {
            given(child.getValue()).ifPresent(value -> values.put(child.getName(), value));
        }
        return values;
    }

    /** Maven leaves a reference to an unset property as it is written. */
    static Optional<String> given(@Nullable String value) {
        return Optional.ofNullable(value).map(String::strip).filter(text -> !text.isEmpty() && !text.startsWith("${"));
    }
}
