package io.morphweave.lang.internal.interfaces;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.lang.internal.sites.Round;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.lookup.MethodScope;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Finds the conversions of one file that go through an added interface. */
public final class Reliances extends DeclarationConversions {
    private static final int MOST_STEPS = 200;

    private record Key(String topLevel, int declaration, Operation use) {}

    private final Gains gains;
    private final Round round;
    private final EcjRun.Unit unit;
    private final Map<Key, Reliance> found = new LinkedHashMap<>();

    private Reliances(Gains gains, Round round, EcjRun.Unit unit) {
        this.gains = gains;
        this.round = round;
        this.unit = unit;
    }

    /** The first of each kind in each body, and in the rest of each top-level class. */
    public static List<Reliance> in(EcjRun.Unit unit, Round round, Gains gains) {
        Reliances walk = new Reliances(gains, round, unit);
        unit.ast().traverse(walk, unit.ast().scope, false);
        return List.copyOf(walk.found.values());
    }

    @Override
    void convert(@Nullable TypeBinding from, @Nullable TypeBinding to, ASTNode at, Scope scope) {
        Type source = round.typeOf(from);
        Type target = round.typeOf(to);
        if (source == null || target == null || source.equals(target) || scope.enclosingSourceType() == null) {
            return;
        }
        String topLevel = ModelTypes.nameOf(scope.enclosingSourceType().outermostEnclosingType());
        MethodScope outermost = scope.outerMostMethodScope();
        Template body = outermost != null
                        && outermost.referenceContext instanceof MethodDeclaration method
                        && method.binding != null
                ? gains.bodyOf(ModelTypes.nameOf(method.binding.declaringClass), new String(method.selector))
                : null;
        int declaration =
                body == null ? Site.ORDINARY_CODE : body.rule().declaration().index();
        Search search = new Search(body);
        search.subtype(source, target);
        for (Operation.AddedUse use : search.uses) {
            found.computeIfAbsent(
                    new Key(topLevel, declaration, use),
                    key -> new Reliance(topLevel, body, use, unit.text().position(at.sourceStart)));
        }
    }

    /** Retraces why one type is a subtype of another. */
    private final class Search {
        private final @Nullable Template body;
        private final List<Operation.AddedUse> uses = new ArrayList<>();

        /** Bounds and supertypes may be recursive, and may even grow. */
        private final Set<List<Type>> seen = new HashSet<>();

        Search(@Nullable Template body) {
            this.body = body;
        }

        void subtype(Type from, Type to) {
            if (from.equals(to) || seen.size() > MOST_STEPS || !seen.add(List.of(from, to))) {
                return;
            }
            if (from instanceof ArrayType source && to instanceof ArrayType target) {
                subtype(source.component(), target.component());
            } else if (to instanceof TypeVar variable && !variable.isPatternVariable()) {
                // An intersection, or the capture of a wildcard.
                variable.bounds().forEach(bound -> subtype(from, bound));
            } else if (to instanceof ClassType target && !(from instanceof Primitive)) {
                ClassType seenAs = asSuper(from, target.name());
                for (int i = 0;
                        seenAs != null
                                && i
                                        < Math.min(
                                                seenAs.arguments().size(),
                                                target.arguments().size());
                        i++) {
                    contain(seenAs.arguments().get(i), target.arguments().get(i));
                }
            }
        }

        private void contain(Type argument, Type wanted) {
            Type bound = argument instanceof Wildcard own ? own.bound() : argument;
            if (wanted instanceof Wildcard wildcard) {
                subtype(wildcard.isUpper() ? bound : wildcard.bound(), wildcard.isUpper() ? wildcard.bound() : bound);
            }
        }

        private @Nullable ClassType asSuper(Type type, String className) {
            ClassType written = round.universe().asSuper(type, className);
            if (written != null) {
                return written;
            }
            for (Gains.Gain gain : gains.of(type, body, round.universe())) {
                ClassType gained = asSuper(gain.type(), className);
                if (gained != null) {
                    uses.add(gain.use());
                    return gained;
                }
            }
            return null;
        }
    }
}
