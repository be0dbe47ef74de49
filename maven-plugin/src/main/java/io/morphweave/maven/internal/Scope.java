package io.morphweave.maven.internal;

/** The two halves of a Maven module, which are built one after the other. */
public enum Scope {
    MAIN("main", "compile"),
    TEST("test", "testCompile");

    private final String folder;
    private final String compilerGoal;

    Scope(String folder, String compilerGoal) {
        this.folder = folder;
        this.compilerGoal = compilerGoal;
    }

    /** Its name below {@code src}. */
    String folder() {
        return folder;
    }

    /** The goal of maven-compiler-plugin that runs javac on it. */
    String compilerGoal() {
        return compilerGoal;
    }
}
