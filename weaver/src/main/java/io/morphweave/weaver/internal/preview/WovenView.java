package io.morphweave.weaver.internal.preview;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.weaver.internal.driver.Job;
import io.morphweave.weaver.internal.driver.OnDemand;
import io.morphweave.weaver.internal.io.Archive;
import io.morphweave.weaver.internal.io.ClassPath;
import io.morphweave.weaver.internal.io.Entry;
import io.morphweave.weaver.internal.rewrite.DefaultsInterface;
import io.morphweave.weaver.internal.rewrite.Woven;
import io.morphweave.weaver.internal.seal.OpenClass;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javassist.bytecode.ClassFile;
import javassist.bytecode.InnerClassesAttribute;
import org.jspecify.annotations.Nullable;

/** The classes that a woven program would load on this JVM, by internal name. */
public final class WovenView {
    private static final int MOST_SUGGESTIONS = 5;

    private final Job job;
    private final OnDemand weaver;
    private final Map<String, Entry> inputs;
    private final ClassPath classPath;
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

    public WovenView(Job job, List<Archive> libraries) {
        this.job = job;
        this.weaver = new OnDemand(job);
        this.inputs = weaver.classes();
        this.classPath = new ClassPath(inputs, libraries);
    }

    /** Those of the classes that were woven so far. */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> all = new ArrayList<>(diagnostics);
        all.addAll(job.gaps());
        return all;
    }

    /** The class that a user means, who may write {@code a.B.C} for {@code a.B$C}. */
    String resolve(String typed, List<String> aspects) {
        String name = typed.replace('.', '/');
        while (!inputs.containsKey(name) && !aspects.contains(name)) {
            int last = name.lastIndexOf('/');
            if (last < 0) {
                throw unknown(typed);
            }
            name = name.substring(0, last) + "$" + name.substring(last + 1);
        }
        return name;
    }

    /** The class, and then all that lie inside it. */
    Map<String, byte[]> withNested(String name) {
        Map<String, byte[]> found = new LinkedHashMap<>();
        collect(name, found);
        return found;
    }

    /** The classes that a morphing class was generated as. */
    List<String> instancesOf(String name) {
        return inputs.keySet().stream()
                .filter(other -> other.startsWith(name + "$$") && other.matches(".*\\$\\p{XDigit}{12}\\d*"))
                .sorted()
                .toList();
    }

    /** Not woven, which is enough to know its supertypes and members. */
    byte @Nullable [] asGiven(String name) {
        return classPath.bytes(name);
    }

    private void collect(String name, Map<String, byte[]> found) {
        Woven woven = weaver.weave(name);
        byte[] bytes = woven == null ? asGiven(name) : woven.bytes();
        if (woven != null) {
            diagnostics.addAll(woven.diagnostics());
        }
        if (bytes == null) {
            return;
        }
        found.put(name, bytes);
        if (woven != null && woven.defaults() != null) {
            found.put(DefaultsInterface.nameFor(name), woven.defaults());
        }
        if (parse(name, bytes).getAttribute(InnerClassesAttribute.tag) instanceof InnerClassesAttribute table) {
            for (int row = 0; row < table.tableLength(); row++) {
                String inner = table.innerClass(row).replace('.', '/');
                if (inner.startsWith(name + "$") && !found.containsKey(inner)) {
                    collect(inner, found);
                }
            }
        }
    }

    private static ClassFile parse(String name, byte[] bytes) {
        try {
            return OpenClass.parse(bytes);
        } catch (UncheckedIOException | IndexOutOfBoundsException | ClassCastException damaged) {
            throw new DiagnosticException(
                    Code.BAD_INPUT, "the class file of " + name.replace('/', '.') + " is damaged");
        }
    }

    private DiagnosticException unknown(String typed) {
        String simple = simpleName(typed.replaceFirst("\\.(class|java|mj)$|<.*", ""));
        List<String> near = inputs.keySet().stream()
                .map(name -> name.replace('/', '.'))
                .filter(name -> simpleName(name).equalsIgnoreCase(simple))
                .sorted()
                .limit(MOST_SUGGESTIONS)
                .toList();
        return new DiagnosticException(Diagnostic.error(Code.BAD_INPUT, null, "no input holds the class " + typed)
                .withFix(
                        near.isEmpty()
                                ? "name a class with its package, such as com.acme.Cart"
                                : "did you mean " + String.join(" or ", near) + "?"));
    }

    private static String simpleName(String name) {
        return name.replaceFirst(".*[./$]", "");
    }
}
