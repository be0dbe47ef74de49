package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.stubs.Stub;
import io.morphweave.typesystem.internal.model.Type;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FieldReference;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.LookupEnvironment;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.jspecify.annotations.Nullable;

/**
 * Gives undecided sites their stubs in the middle of a run, so that one run shows the receivers of a whole chain. These
 * stubs decide nothing: the next run has those that the sites choose for the receivers.
 */
final class StubsAhead {
    private final Map<String, QualifiedSite> undecided = new HashMap<>();
    private final Map<String, ByteBuffer> made = new HashMap<>();

    StubsAhead(List<StubSite> sites) {
        for (StubSite site : sites) {
            if (site instanceof QualifiedSite use
                    && !use.isPlain
                    && use.candidates().isEmpty()) {
                undecided.put(site.shape.name(), use);
            }
        }
    }

    @Nullable
    ByteBuffer find(String name) {
        return made.get(name);
    }

    boolean isUsed() {
        return !made.isEmpty();
    }

    /** Puts an {@link OpenStubCall} in the place of each undecided site's call of {@code at}. */
    void attachTo(Round inProgress) {
        if (undecided.isEmpty()) {
            return;
        }
        ASTVisitor replacer = new ASTVisitor() {
            @Override
            public boolean visit(MessageSend call, @Nullable BlockScope scope) {
                call.receiver = opened(call.receiver, inProgress);
                return true;
            }

            @Override
            public boolean visit(FieldReference access, @Nullable BlockScope scope) {
                access.receiver = opened(access.receiver, inProgress);
                return true;
            }
        };
        for (EcjRun.Unit unit : inProgress.run().units()) {
            if (unit.text().file().isMorphweave()) {
                inProgress.run().walkUnresolved(unit, replacer);
            }
        }
    }

    private Expression opened(Expression receiver, Round round) {
        QualifiedSite site = undecided.get(Evidence.stubOf(receiver));
        return site != null && receiver instanceof MessageSend at && at.arguments != null
                ? new OpenStubCall(at, value -> stubFor(site, value, round))
                : receiver;
    }

    private @Nullable ReferenceBinding stubFor(QualifiedSite site, Expression receiver, Round round) {
        LookupEnvironment environment = round.run().environment();
        String name = site.shape.name() + "Ahead";
        // It is the model that asks, and for it an absent class is no error.
        boolean wasTolerant = environment.mayTolerateMissingType;
        environment.mayTolerateMissingType = true;
        Type type = Dyn.is(receiver) ? null : round.typeOf(receiver.resolvedType);
        Stub stub = type == null ? null : site.stubAhead(round, type, name);
        environment.mayTolerateMissingType = wasTolerant;
        if (stub == null) {
            return null;
        }
        made.put(name, stub.classFile());
        return environment.getType(CharOperation.splitOn('/', name.toCharArray()));
    }
}
