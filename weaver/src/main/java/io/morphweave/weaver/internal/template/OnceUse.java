package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.OnceScope;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.once.OnceKeys;
import io.morphweave.typesystem.internal.once.OnceTypes;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.ConstPool;
import org.jspecify.annotations.Nullable;

/** A {@code once} for one match: takes the object, if each has its own value, and the expression as a thunk. */
final class OnceUse implements Action {
    private static final String RUNTIME = "io/morphweave/runtime/internal/OnceSites";
    private static final String THUNK = "Lio/morphweave/runtime/internal/Thunk;";
    private static final String LOOKUP = "Ljava/lang/invoke/MethodHandles$Lookup;";
    private static final String IDENTITY = "Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;";
    private static final PoolConstant.Handle BOOTSTRAP = new PoolConstant.Handle(
            ConstPool.REF_invokeStatic,
            RUNTIME,
            "bootstrap",
            "(" + LOOKUP + "Ljava/lang/String;Ljava/lang/invoke/MethodType;" + IDENTITY
                    + ")Ljava/lang/invoke/CallSite;",
            false);

    private final boolean isPerObject;
    private final boolean isOfTarget;

    /** The last arguments of the bootstrap method. */
    private final List<PoolConstant> identity = new ArrayList<>();

    private OnceUse(Host host, Site site, Operation.Once once, @Nullable Match match) {
        Match body = site.declaration() == Site.ORDINARY_CODE ? null : match;
        String owner = body == null ? host.name() : body.rule().aspect().name();
        boolean isPerClass = body != null && once.scope().level() != OnceScope.Level.ASPECT;
        String target = body != null && isPerClass ? body.target().name() : owner;
        this.isPerObject = once.scope().isPerObject();
        this.isOfTarget = isPerClass && once.holder().isEmpty();
        for (String text : List.of(
                owner.replace('/', '.'),
                target.replace('/', '.'),
                body == null
                        ? OnceKeys.of(site.id(), once, null, Bindings.EMPTY)
                        : OnceKeys.of(site.id(), once, body.declaration().target(), body.bindings()),
                site.position().file() + ":" + site.position().line())) {
            identity.add(new PoolConstant.Literal(text));
        }
    }

    /** Gives the host a field for its objects' values, if it is the target and they have any. */
    static Action of(Host host, Site site, Operation.Once once, @Nullable Match match) {
        // An ordinary member of a morphing class can't be skipped, as a generated one is.
        if (match != null
                && site.declaration() == Site.ORDINARY_CODE
                && OnceTypes.unfitness(site, match.bindings()) != null) {
            throw new DiagnosticException(Diagnostic.error(
                            Code.BAD_INSTANTIATION,
                            site.position(),
                            InstanceNames.readable("cannot generate " + host.definition())
                                    + " for type arguments that have a type variable: this once would share one value"
                                    + " among all its types")
                    .withFix("write once(instance, ...), or give the class type arguments without a variable"));
        }
        if (once.scope().isPerObject()
                && once.holder().isEmpty()
                && match != null
                && match.target().name().equals(host.name())) {
            host.keepOnceValues();
        }
        return new OnceUse(host, site, once, match);
    }

    @Override
    public List<Shape> operands() {
        return List.of(isPerObject ? Shape.OBJECT : Shape.NOTHING, Shape.of(THUNK));
    }

    @Override
    public String result() {
        return Descriptors.OBJECT;
    }

    @Override
    public void emit(Emitter out) {
        out.code()
                .add(new Instruction.Indy(
                        !isPerObject ? "shared" : isOfTarget ? "target" : "object",
                        "(" + (isPerObject ? Descriptors.OBJECT : "") + THUNK + ")" + result(),
                        new PoolConstant.Bootstrap(BOOTSTRAP, identity)));
    }
}
