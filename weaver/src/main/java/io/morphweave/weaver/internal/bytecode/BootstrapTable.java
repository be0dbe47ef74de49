package io.morphweave.weaver.internal.bytecode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javassist.bytecode.BootstrapMethodsAttribute;
import javassist.bytecode.BootstrapMethodsAttribute.BootstrapMethod;
import javassist.bytecode.ClassFile;
import org.jspecify.annotations.Nullable;

/**
 * The bootstrap methods that a class has now. Like a constant, a new one is in the class at once, so any number of
 * readers and writers may work on it in any order.
 */
final class BootstrapTable {
    private final ClassFile file;
    private @Nullable BootstrapMethodsAttribute parsed;
    private List<BootstrapMethod> methods = new ArrayList<>(0);
    private boolean isDeferred;
    private boolean hasUnwritten;

    BootstrapTable(ClassFile file) {
        this.file = file;
    }

    BootstrapMethod get(int index) {
        return current().get(index);
    }

    /** Appends the method unless it is there. */
    int indexOf(int handle, int[] arguments) {
        List<BootstrapMethod> known = current();
        for (int i = 0; i < known.size(); i++) {
            if (known.get(i).methodRef == handle && Arrays.equals(known.get(i).arguments, arguments)) {
                return i;
            }
        }
        known.add(new BootstrapMethod(handle, arguments));
        hasUnwritten = true;
        if (!isDeferred) {
            flush();
        }
        return known.size() - 1;
    }

    /** Keeps new methods out of the class until {@link #flush}. */
    void defer() {
        isDeferred = true;
    }

    void flush() {
        if (hasUnwritten) {
            parsed = new BootstrapMethodsAttribute(file.getConstPool(), methods.toArray(new BootstrapMethod[0]));
            file.addAttribute(parsed);
            hasUnwritten = false;
        }
    }

    private List<BootstrapMethod> current() {
        if (file.getAttribute(BootstrapMethodsAttribute.tag) instanceof BootstrapMethodsAttribute table
                && table != parsed) {
            parsed = table;
            methods = new ArrayList<>(Arrays.asList(table.getMethods()));
        }
        return methods;
    }
}
