package io.morphweave.maven.internal;

import java.util.ArrayList;
import java.util.List;

/** Which classes are woven, as globs, and with which aspects. An empty list of includes or of aspects means all. */
public record Selection(List<String> includes, List<String> excludes, List<String> only) {
    /** Maven gives an empty element, as an unset property makes, as null. */
    public static Selection of(List<String> includes, List<String> excludes, List<String> only) {
        return new Selection(given(includes), given(excludes), given(only));
    }

    /** The same choice as the agent's options. */
    List<String> agentOptions() {
        List<String> options = new ArrayList<>();
        includes.forEach(glob -> options.add("include=" + glob));
        excludes.forEach(glob -> options.add("exclude=" + glob));
        only.forEach(aspect -> options.add("only=" + aspect));
        return options;
    }

    static List<String> given(List<String> values) {
        return values.stream()
                .filter(value -> value != null && !value.isBlank())
                .map(String::strip)
                .toList();
    }
}
