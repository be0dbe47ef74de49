package io.morphweave.lang.internal.instances;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.TypeVar;

/** The faults that lie in how or where an instantiation is written. They have no position yet. */
final class MentionErrors {
    private MentionErrors() {}

    static Diagnostic inJava(String name) {
        return error(
                "the morphing class " + name + " can be instantiated only in a .mj file",
                "rename this file to .mj, or use a supertype of the instance, or a class of a .mj file that extends it");
    }

    static Diagnostic raw(String name) {
        return error(
                "the morphing class " + name + " needs type arguments: each list of them gives another class",
                "write them, as in " + name + "<...>");
    }

    static Diagnostic diamond(String name) {
        return error(
                "the type arguments of the morphing class " + name + " cannot be inferred here",
                "write them; <> will do only where the value is assigned or returned as a " + name + "<...>");
    }

    static Diagnostic local(ClassType written, String localClass) {
        return error(
                "cannot generate " + written.raw() + " for the local class " + localClass
                        + ", which no other class can name",
                "make " + localClass + " a member class or a top-level class");
    }

    static Diagnostic overVariable(ClassType written, TypeVar variable) {
        return error(
                "cannot generate " + written + ": " + variable
                        + " is a variable of a pattern, and has another value for each match",
                "write a class or interface, or a type parameter of the morphing class around it");
    }

    private static Diagnostic error(String message, String fix) {
        return Diagnostic.error(Code.BAD_INSTANTIATION, null, message).withFix(fix);
    }
}
