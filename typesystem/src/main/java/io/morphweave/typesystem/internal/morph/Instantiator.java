package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.internal.model.ClassType;
import java.util.function.Function;
import java.util.List;
import org.jspecify.annotations.Nullable;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
/** Works out the class that a morphing class is under some type arguments. Not thread-safe. */
public final class Instantiator {
    public Instantiator(Universe universe, Function<String, @Nullable MorphingClass> morphingClasses) {}

    /** The instance for {@code Logged<Point>} or for its instance type, open or closed. */
    public Instantiation instantiate(ClassType written) {
        throw new UnsupportedOperationException();
    }

    /** The closed instantiations and all that they need, each once, by name. */
    public List<Instantiation> closure(List<ClassType> written) {
        throw new UnsupportedOperationException();
    }

    /** The instance of this name, if it has been instantiated or mentioned by one that has. */
    public @Nullable Instantiation named(String name) {
        throw new UnsupportedOperationException();
    }

    /** The universe that this was given, and in it the instances met so far and their inner classes. */
    public Universe universe() {
        throw new UnsupportedOperationException();
    }

    /** The type with each instantiation in it spelled as an instance, also open ones whose arguments were filled in. */
    public Type spell(Type type) {
        throw new UnsupportedOperationException();
    }
}
