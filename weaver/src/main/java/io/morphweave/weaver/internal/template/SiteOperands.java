package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.model.Lazy;
import io.morphweave.typesystem.internal.plan.UnknownArguments;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * Tells from compiled code what a descriptor leaves out: which calls pass only {@code null}, which are no tail calls
 * and, for earlier compilers, which fields a body writes.
 */
public final class SiteOperands {
    /** What may stand between a value and the marker that takes it. */
    private static final Set<Integer> KEEP_THE_VALUE = Set.of(Opcode.CHECKCAST, Opcode.DUP_X1);

    private final Aspect aspect;
    private final Function<String, byte @Nullable []> classBytes;
    private @Nullable List<ClassFile> classes;
    private @Nullable Map<String, Boolean> onlyNullByMarker;

    /** @param classBytes gives the class file with an internal name, or null if there is none */
    public SiteOperands(Aspect aspect, Function<String, byte @Nullable []> classBytes) {
        this.aspect = aspect;
        this.classBytes = classBytes;
    }

    /** The aspects as a plan must see them, with their calls marked and a site for each write. */
    public static List<Aspect> addTo(List<Aspect> aspects, Function<String, byte @Nullable []> classBytes) {
        List<Aspect> complete = new ArrayList<>(aspects.size());
        for (Aspect aspect : aspects) {
            SiteOperands operands = new SiteOperands(aspect, classBytes);
            List<Site> sites = operands.withAwaited(operands.markedSites());
            int id = 0;
            for (Site site : sites) {
                id = Math.max(id, site.id());
            }
            for (Site write : UnknownArguments.unrecordedWrites(aspect)) {
                if (!operands.onlyNull().getOrDefault(Markers.markerName(write.id(), Markers.Access.SET), true)) {
                    sites.add(new Site(++id, write.declaration(), write.operation(), write.position(), write.loop()));
                }
            }
            complete.add(aspect.withSites(sites));
        }
        return complete;
    }

    /** The aspect's sites, where those calls are marked whose {@code null} arguments may matter to a plan. */
    public List<Site> markedSites() {
        List<Site> sites = new ArrayList<>();
        for (Site site : aspect.sites()) {
            boolean isMarked = UnknownArguments.mayPassValues(site, aspect)
                    && onlyNull().getOrDefault(Markers.markerName(site.id(), Markers.Access.CALL), false);
            sites.add(isMarked ? site.passingOnlyNull() : site);
        }
        return sites;
    }

    private List<Site> withAwaited(List<Site> sites) {
        Lazy<Predicate<Site>> awaited = awaitedSites(aspect, classBytes);
        List<Site> marked = new ArrayList<>(sites.size());
        for (Site site : sites) {
            marked.add(site.awaitedIf(() -> awaited.get().test(site)));
        }
        return marked;
    }

    /** Static, so that the sites keep no decoded class alive. */
    private static Lazy<Predicate<Site>> awaitedSites(Aspect aspect, Function<String, byte @Nullable []> classBytes) {
        return new Lazy<>(() -> new TailCalls(aspect, new Templates(classBytes).classesOf(aspect))::isAwaited);
    }

    private List<ClassFile> classes() {
        if (classes == null) {
            classes = new Templates(classBytes).classesOf(aspect);
        }
        return classes;
    }

    /** For each marker that is called, whether all its operands are always the literal null. */
    private Map<String, Boolean> onlyNull() {
        if (onlyNullByMarker == null) {
            Map<String, Boolean> found = new HashMap<>();
            for (ClassFile file : classes()) {
                search(file, found);
            }
            onlyNullByMarker = found;
        }
        return onlyNullByMarker;
    }

    private static void search(ClassFile file, Map<String, Boolean> onlyNull) {
        CodeReader reader = new CodeReader(file);
        for (MethodInfo method : file.getMethods()) {
            // How many nulls lie on top of the stack. A join has a frame, which ends the count.
            int nulls = 0;
            for (Instruction instruction : method.getCodeAttribute() == null
                    ? List.<Instruction>of()
                    : reader.read(method).instructions()) {
                if (instruction instanceof Instruction.MemberOp call && Markers.marker(call.name()) != null) {
                    int operands = Descriptors.parameters(call.descriptor()).size() - 1;
                    onlyNull.put(
                            call.name(), operands > 0 && nulls >= operands && onlyNull.getOrDefault(call.name(), true));
                }
                if (instruction.opcode() == Opcode.ACONST_NULL) {
                    nulls++;
                } else if (!(instruction instanceof Instruction.Line
                        || instruction instanceof Instruction.Label
                        || KEEP_THE_VALUE.contains(instruction.opcode()))) {
                    nulls = 0;
                }
            }
        }
    }
}
