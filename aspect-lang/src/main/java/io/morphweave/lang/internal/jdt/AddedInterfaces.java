package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.internal.model.ClassType;
import java.util.List;

/** The interfaces that types will have once they are woven, and that they lack as written. */
public interface AddedInterfaces {
    /** Over the class's own type parameters. */
    List<ClassType> ofClass(String className);

    /** Those that each value of a template's type parameter has. */
    List<ClassType> ofVariable(String className, String template, String variable);
}
