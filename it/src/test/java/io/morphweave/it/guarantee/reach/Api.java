package io.morphweave.it.guarantee.reach;

import java.util.List;

/**
 * A method of a generated interface.
 *
 * @param parameters with the interface's type argument filled in
 */
record Api(String owner, String name, List<String> parameters) {
    boolean isPrefixed() {
        return name.contains("#");
    }

    String nameInClassFile() {
        return name.replace('#', '$');
    }
}
