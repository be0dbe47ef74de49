package io.morphweave.weaver.internal.driver;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Selects classes by name: {@code *} stays inside a package and {@code **} does not. */
public final class Globs {
    private final List<Pattern> includes;
    private final List<Pattern> excludes;

    public Globs(List<String> includes, List<String> excludes) {
        this.includes = includes.stream().map(Globs::compile).toList();
        this.excludes = excludes.stream().map(Globs::compile).toList();
    }

    /** A glob that names a class also names the classes nested in it. */
    public boolean selects(String internalName) {
        return (includes.isEmpty() || anyMatches(includes, internalName)) && !anyMatches(excludes, internalName);
    }

    private static boolean anyMatches(List<Pattern> globs, String name) {
        for (Pattern glob : globs) {
            if (glob.matcher(name).matches()) {
                return true;
            }
        }
        return false;
    }

    private static Pattern compile(String glob) {
        String regex = Pattern.compile("\\*\\*+|\\*|[^*]+")
                .matcher(glob.replace('.', '/'))
                .results()
                .map(part -> translate(part.group()))
                .collect(Collectors.joining());
        return Pattern.compile(regex + "(?:\\$[^/]*)?");
    }

    private static String translate(String part) {
        if (part.startsWith("**")) {
            return ".*";
        }
        return part.equals("*") ? "[^/]*" : Pattern.quote(part);
    }
}
