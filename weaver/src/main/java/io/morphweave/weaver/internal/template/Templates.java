package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import javassist.bytecode.ClassFile;
import javassist.bytecode.InnerClassesAttribute;
import org.jspecify.annotations.Nullable;

/** The analysed templates of one weave. Thread-safe, and it holds no lock while it reads a class. */
public final class Templates {
    private final Function<String, byte @Nullable []> classBytes;
    private final Map<String, CompiledAspect> aspects = new ConcurrentHashMap<>();

    /** @param classBytes gives the class file with an internal name, or null if there is none */
    public Templates(Function<String, byte @Nullable []> classBytes) {
        this.classBytes = classBytes;
    }

    /** Throws a diagnostic if the aspect's class is missing, damaged or not the descriptor's. */
    public void require(Aspect aspect) {
        of(aspect);
    }

    CompiledAspect of(Aspect aspect) {
        CompiledAspect known = aspects.get(aspect.name());
        if (known == null) {
            CompiledAspect read = new CompiledAspect(aspect, classesOf(aspect));
            known = Objects.requireNonNullElse(aspects.putIfAbsent(aspect.name(), read), read);
        }
        return known;
    }

    /** The aspect's class, then those inside it that can be found. */
    List<ClassFile> classesOf(Aspect aspect) {
        List<ClassFile> files = new ArrayList<>(List.of(read(aspect)));
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < files.size(); i++) {
            ClassFile file = files.get(i);
            if (file.getAttribute(InnerClassesAttribute.tag) instanceof InnerClassesAttribute table) {
                for (int row = 0; row < table.tableLength(); row++) {
                    String name = table.innerClass(row);
                    ClassFile inner = name.startsWith(file.getName() + "$") && seen.add(name)
                            ? read(name.replace('.', '/'), aspect)
                            : null;
                    if (inner != null) {
                        files.add(inner);
                    }
                }
            }
        }
        return files;
    }

    private ClassFile read(Aspect aspect) {
        ClassFile file = read(aspect.name(), aspect);
        if (file == null) {
            throw new DiagnosticException(
                    Code.BAD_INPUT, "the class of aspect " + aspect + " is missing beside its descriptor");
        }
        return file;
    }

    private @Nullable ClassFile read(String name, Aspect aspect) {
        byte[] bytes = classBytes.apply(name);
        try {
            return bytes == null ? null : new ClassFile(new DataInputStream(new ByteArrayInputStream(bytes)));
        } catch (IOException e) {
            throw new DiagnosticException(
                    Code.BAD_INPUT, "the class of aspect " + aspect + " is not a valid class file");
        }
    }
}
