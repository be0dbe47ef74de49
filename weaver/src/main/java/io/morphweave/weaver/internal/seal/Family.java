package io.morphweave.weaver.internal.seal;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import javassist.bytecode.EnclosingMethodAttribute;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.InnerClassesAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Divides a morphing class into what each instance gets a copy of, and the static part that all share. */
public final class Family {
    /** The attribute with the sites of ordinary code, which only an instance can link. */
    public static final String SITES_ATTRIBUTE = "MorphweaveOpenSites";
    /** The method that each constructor of the pattern class calls first, and that throws. */
    public static final String GUARD = "$needsTypeArguments";
    /** An empty method, by whose call an instance has the pattern class initialised. */
    public static final String INITIALISE = "$initialise";

    private final Set<String> templates = new HashSet<>();
    private final Function<String, byte @Nullable []> classBytes;
    private final OpenClass pattern;
    private final Set<String> copied = new TreeSet<>();
    private final Set<String> sharedMembers = new HashSet<>();
    private final Set<String> madeByInitialiser = new HashSet<>();

    /** @param members the class's {@code for} members */
    public Family(Aspect members, Function<String, byte @Nullable []> classBytes) {
        this.classBytes = classBytes;
        this.pattern = read(members.name());
        members.rules().forEach(rule -> templates.add(rule.declaration().template()));
        for (FieldInfo field : pattern.file().getFields()) {
            if ((field.getAccessFlags() & Flags.STATIC) != 0) {
                sharedMembers.add(field.getName() + field.getDescriptor());
            }
        }
        pattern.file().getMethods().forEach(this::classify);
        collect(pattern);
    }

    /** The pattern class, then its inner, local and anonymous classes. */
    public Set<String> copiedClasses() {
        return copied;
    }

    /** Whether this member stays with the pattern class. */
    public boolean isShared(String owner, String name, String descriptor) {
        return owner.equals(pattern.name()) && sharedMembers.contains(name + descriptor);
    }

    boolean isTemplate(MethodInfo method) {
        return templates.contains(method.getName());
    }

    /** A synthetic method is a lambda's body or an accessor, which may need the instance. */
    private void classify(MethodInfo method) {
        boolean isWritten =
                (method.getAccessFlags() & (Flags.STATIC | Flags.SYNTHETIC)) == Flags.STATIC && !isTemplate(method);
        if (isWritten || method.isStaticInitializer() || method.getName().equals(INITIALISE)) {
            sharedMembers.add(method.getName() + method.getDescriptor());
        }
        if (method.isStaticInitializer()) {
            for (Instruction instruction : pattern.code(method).instructions()) {
                if (instruction instanceof Instruction.TypeOp type && type.opcode() == Opcode.NEW) {
                    madeByInitialiser.add(type.name());
                }
            }
        }
    }

    private void collect(OpenClass type) {
        copied.add(type.name());
        if (type.file().getAttribute(InnerClassesAttribute.tag) instanceof InnerClassesAttribute table) {
            for (int row = 0; row < table.tableLength(); row++) {
                String name = table.innerClass(row).replace('.', '/');
                if (name.startsWith(pattern.name() + "$") && !copied.contains(name) && classBytes.apply(name) != null) {
                    OpenClass nested = read(name);
                    if (isCopied(nested)) {
                        collect(nested);
                    }
                }
            }
        }
    }

    private boolean isCopied(OpenClass nested) {
        String around = nested.enclosingClass();
        if (around == null || !around.equals(pattern.name())) {
            return around != null && isCopied(read(around));
        }
        if (nested.file().getAttribute(EnclosingMethodAttribute.tag) instanceof EnclosingMethodAttribute method) {
            return method.methodIndex() == 0
                    ? !madeByInitialiser.contains(nested.name())
                    : !isShared(around, method.methodName(), method.methodDescriptor());
        }
        return (nested.file().getInnerAccessFlags() & Flags.STATIC) == 0;
    }

    private OpenClass read(String name) {
        byte[] bytes = classBytes.apply(name);
        if (bytes == null) {
            throw new DiagnosticException(
                    Code.BAD_INPUT,
                    "the class " + name.replace('/', '.') + " is missing beside the descriptor of its morphing class");
        }
        return new OpenClass(bytes);
    }
}
