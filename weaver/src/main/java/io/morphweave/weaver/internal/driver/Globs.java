package io.morphweave.weaver.internal.driver;

import java.util.List;

/** Selects classes by name: {@code *} stays inside a package and {@code **} does not. */
public final class Globs {
    private final List<String> includes;
    private final List<String> excludes;

    public Globs(List<String> includes, List<String> excludes) {
        this.includes = List.copyOf(includes);
        this.excludes = List.copyOf(excludes);
    }

    /** A glob that names a class also names the classes nested in it. */
    public boolean selects(String internalName) {
        String name = internalName.replace('/', '.');
        return (includes.isEmpty() || anyMatches(includes, name)) && !anyMatches(excludes, name);
    }

    private static boolean anyMatches(List<String> globs, String name) {
        for (String glob : globs) {
            if (matches(glob.replace('/', '.'), name)) {
                return true;
            }
        }
        return false;
    }

    /** Follows all the places in the name that the glob can have reached. A regular expression would slow the agent's start. */
    private static boolean matches(String glob, String name) {
        int star = glob.indexOf('*');
        int fixed = star < 0 ? glob.length() : star;
        if (!name.regionMatches(0, glob, 0, fixed)) {
            return false;
        }
        if (glob.length() == fixed + 2 && glob.endsWith("**")) {
            return true;
        }
        boolean[] reached = new boolean[name.length() + 1];
        reached[fixed] = true;
        for (int i = fixed; i < glob.length(); i++) {
            char wanted = glob.charAt(i);
            if (wanted == '*') {
                boolean crossesPackages = glob.startsWith("**", i);
                for (int at = 0; at < name.length(); at++) {
                    reached[at + 1] |= reached[at] && (crossesPackages || name.charAt(at) != '.');
                }
            } else if (!advance(reached, name, wanted)) {
                return false;
            }
        }
        for (int at = name.lastIndexOf('.') + 1; at < name.length(); at++) {
            if (reached[at] && name.charAt(at) == '$') {
                return true;
            }
        }
        return reached[name.length()];
    }

    private static boolean advance(boolean[] reached, String name, char wanted) {
        boolean isAlive = false;
        for (int at = name.length(); at > 0; at--) {
            reached[at] = reached[at - 1] && name.charAt(at - 1) == wanted;
            isAlive |= reached[at];
        }
        reached[0] = false;
        return isAlive;
    }
}
