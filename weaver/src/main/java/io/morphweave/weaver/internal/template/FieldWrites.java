package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.plan.UnknownArguments;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Tells from an aspect's code which fields it writes, since the descriptors of earlier compilers do not say. */
public final class FieldWrites {
    /** What may stand between a value and the marker that writes it. */
    private static final Set<Integer> KEEP_THE_VALUE = Set.of(Opcode.CHECKCAST, Opcode.DUP_X1);

    private FieldWrites() {}

    /**
     * The aspects as a plan must see them, with a site for each write.
     *
     * @param classBytes gives the class file with an internal name, or null if there is none
     */
    public static List<Aspect> addTo(List<Aspect> aspects, Function<String, byte @Nullable []> classBytes) {
        List<Aspect> complete = new ArrayList<>(aspects.size());
        for (Aspect aspect : aspects) {
            List<Site> writes = UnknownArguments.unrecordedWrites(aspect);
            if (writes.isEmpty()) {
                complete.add(aspect);
                continue;
            }
            Set<Integer> written = new HashSet<>();
            for (ClassFile file : new Templates(classBytes).classesOf(aspect)) {
                search(file, written);
            }
            List<Site> sites = new ArrayList<>(aspect.sites());
            int id = sites.stream().mapToInt(Site::id).max().orElse(0);
            for (Site write : writes) {
                if (written.contains(write.id())) {
                    sites.add(new Site(++id, write.declaration(), write.operation(), write.position(), write.loop()));
                }
            }
            complete.add(aspect.withSites(sites));
        }
        return complete;
    }

    /** Adds the sites that write anything but the literal null. */
    private static void search(ClassFile file, Set<Integer> written) {
        CodeReader reader = new CodeReader(file);
        for (MethodInfo method : file.getMethods()) {
            boolean isNull = false;
            for (Instruction instruction : method.getCodeAttribute() == null
                    ? List.<Instruction>of()
                    : reader.read(method).instructions()) {
                Markers.Use use = instruction instanceof Instruction.MemberOp call ? Markers.marker(call.name()) : null;
                if (use != null && use.access() == Markers.Access.SET && !isNull) {
                    written.add(use.site());
                }
                boolean keepsValue = instruction instanceof Instruction.Line
                        || instruction instanceof Instruction.Label
                        || KEEP_THE_VALUE.contains(instruction.opcode());
                isNull = keepsValue ? isNull : instruction.opcode() == Opcode.ACONST_NULL;
            }
        }
    }
}
