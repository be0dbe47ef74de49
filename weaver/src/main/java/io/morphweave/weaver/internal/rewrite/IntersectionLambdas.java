package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.plan.Forwarder;
import io.morphweave.typesystem.internal.plan.LambdaPlan;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.IntersectionSite;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import io.morphweave.weaver.internal.bytecode.PoolReader;
import io.morphweave.weaver.internal.read.MarkerScan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javassist.bytecode.BadBytecode;
import javassist.bytecode.BootstrapMethodsAttribute;
import javassist.bytecode.BootstrapMethodsAttribute.BootstrapMethod;
import javassist.bytecode.ByteArray;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.CodeIterator;
import javassist.bytecode.ConstPool;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;

/**
 * The lambdas of one class whose interfaces compete once they are woven. The class of a lambda has no file, so its site
 * tells the runtime which methods a named class in its place would get.
 */
final class IntersectionLambdas {
    private static final IntersectionLambdas NONE = new IntersectionLambdas(List.of());

    private final List<Found> found;

    private record Found(CodeAttribute code, int offset, IntersectionSite site, LambdaPlan plan) {}

    private IntersectionLambdas(List<Found> found) {
        this.found = found;
    }

    static boolean mayBeIn(byte[] bytes) {
        return ClassBytes.mentions(bytes, IntersectionSite.FACTORY) && MarkerScan.mayFind(bytes);
    }

    /** Those that are redirected already count too. */
    static IntersectionLambdas in(ClassFile file, ClassDef host, Planner planner) {
        if (!hasFlaggedBootstrap(file)) {
            return NONE;
        }
        PoolReader pool = new PoolReader(file);
        List<Found> found = new ArrayList<>();
        try {
            for (MethodInfo method : file.getMethods()) {
                CodeAttribute code = method.getCodeAttribute();
                CodeIterator instructions = code == null ? null : code.iterator();
                while (code != null && instructions != null && instructions.hasNext()) {
                    int offset = instructions.next();
                    IntersectionSite site = instructions.byteAt(offset) == Opcode.INVOKEDYNAMIC
                            ? IntersectionSite.of(pool.indy(instructions.u16bitAt(offset + 1)))
                            : null;
                    if (site != null) {
                        LambdaPlan plan = planner.planLambda(
                                host, site.interfaces(), site.indy().name(), site.instantiated());
                        if (!plan.forwarders().isEmpty()) {
                            found.add(new Found(code, offset, site, plan));
                        }
                    }
                }
            }
        } catch (BadBytecode e) {
            throw ClassBytes.damaged(host.name());
        }
        return new IntersectionLambdas(found);
    }

    private static boolean hasFlaggedBootstrap(ClassFile file) {
        if (file.getAttribute(BootstrapMethodsAttribute.tag) instanceof BootstrapMethodsAttribute table) {
            for (BootstrapMethod method : table.getMethods()) {
                if (method.arguments.length > IntersectionSite.FLAGS_ARGUMENT + 2
                        && file.getConstPool().getTag(method.arguments[IntersectionSite.FLAGS_ARGUMENT])
                                == ConstPool.CONST_Integer) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    List<LambdaPlan> plans() {
        return found.stream().map(Found::plan).toList();
    }

    /** The internal names of the aspects on which the sites depend. */
    Set<String> aspects() {
        Set<String> aspects = new HashSet<>();
        for (Found lambda : found) {
            aspects.addAll(lambda.plan().aspects());
        }
        return aspects;
    }

    void redirect(Host host) {
        for (Found lambda : found) {
            List<PoolConstant> methods = new ArrayList<>();
            for (Forwarder forwarder : lambda.plan().forwarders()) {
                ClassDef via = forwarder.via();
                if (via == null) {
                    requirePlainCasts(host, forwarder, lambda.plan());
                }
                methods.add(new PoolConstant.Literal(forwarder.name()));
                methods.add(new PoolConstant.Literal(forwarder.signature().methodDescriptor()));
                methods.add(
                        via == null
                                ? new PoolConstant.Literal(forwarder.targetDescriptor())
                                : new PoolConstant.ClassRef(via.name()));
            }
            ByteArray.write16bit(
                    host.constantOf(lambda.site().redirected(methods)),
                    lambda.code().getCode(),
                    lambda.offset() + 1);
        }
    }

    /** The runtime's bridges keep the name, and do no more than cast. */
    private static void requirePlainCasts(Host host, Forwarder bridge, LambdaPlan plan) {
        String own = bridge.signature().methodDescriptor();
        String target = bridge.targetDescriptor();
        boolean isPlain = bridge.name().equals(bridge.targetName())
                && bridge.guard() == null
                && canCast(host, Descriptors.result(target), Descriptors.result(own));
        List<String> given = Descriptors.parameters(own);
        List<String> wanted = Descriptors.parameters(target);
        for (int i = 0; i < given.size(); i++) {
            isPlain &= canCast(host, given.get(i), wanted.get(i));
        }
        if (!isPlain) {
            String message = plan.subject() + " needs a bridge for "
                    + bridge.name().replace('$', '#') + ", with a conversion that " + host.definition() + " can't make";
            throw new DiagnosticException(Diagnostic.error(Code.OVERRIDE_CONFLICT, null, message)
                    .withFix("declare an interface that extends the lambda's interfaces, and cast to that"));
        }
    }

    private static boolean canCast(Host host, String from, String to) {
        return from.equals(to) || (Descriptors.isReference(from) && Descriptors.isReference(to) && host.canAccess(to));
    }
}
