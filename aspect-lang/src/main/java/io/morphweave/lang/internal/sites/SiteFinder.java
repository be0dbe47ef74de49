package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Headers;
import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.internal.compiler.ast.AllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.Argument;
import org.eclipse.jdt.internal.compiler.ast.ArrayTypeReference;
import org.eclipse.jdt.internal.compiler.ast.CastExpression;
import org.eclipse.jdt.internal.compiler.ast.ClassLiteralAccess;
import org.eclipse.jdt.internal.compiler.ast.EqualExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FieldReference;
import org.eclipse.jdt.internal.compiler.ast.ForStatement;
import org.eclipse.jdt.internal.compiler.ast.InstanceOfExpression;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ParameterizedSingleTypeReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedAllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedThisReference;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.ast.SingleTypeReference;
import org.eclipse.jdt.internal.compiler.ast.Statement;
import org.eclipse.jdt.internal.compiler.ast.ThisReference;
import org.eclipse.jdt.internal.compiler.ast.TryStatement;
import org.eclipse.jdt.internal.compiler.ast.TypeReference;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.jspecify.annotations.Nullable;

/** Walks the unresolved syntax tree of a {@code .mj} file for all that may not be plain Java. */
final class SiteFinder extends PlaceTracker {
    private final Headers headers;
    private final Findings findings;
    private final Spans spans;
    private final MemberUses members;
    private final Intrinsics intrinsics;
    private final ClassLiterals literals;
    private final Catches catches;
    private final SelfUses selves;
    private final Universe universe;
    private final Map<TypeReference, Span> creations = new HashMap<>();
    private final LoopSites loops;
    private final OnceSites onces;
    private final PrefixedNames prefixes;
    private final JavaNames names;
    private @Nullable SingleNameReference latestOperand;

    SiteFinder(Headers headers, EcjRun.Unit unit, Universe universe, Findings findings) {
        super(headers, unit);
        this.headers = headers;
        this.findings = findings;
        this.spans = new Spans(unit.text());
        this.names = new JavaNames(unit.ast());
        this.loops = new LoopSites(findings, spans, headers);
        this.onces = new OnceSites(findings, spans, names, headers, universe);
        this.members = new MemberUses(findings, spans, names, universe);
        this.intrinsics = new Intrinsics(findings, spans, names, universe);
        this.literals = new ClassLiterals(intrinsics);
        this.universe = universe;
        this.prefixes = new PrefixedNames(findings, spans);
        this.selves = new SelfUses(findings, spans);
        this.catches = new Catches(findings, spans, headers);
    }

    ClassLiterals literals() {
        return literals;
    }

    @Override
    public boolean visit(MessageSend call, @Nullable BlockScope scope) {
        literals.note(spans.of(call).start(), place());
        Place place = place();
        Template body = place.template();
        MemberName member = MemberName.of(place, call.selector, spans.of(call.nameSourcePosition), Member.Kind.METHOD);
        Expression kept = call.receiver.isImplicitThis() ? onces.find(place, call, member) : null;
        if (kept != null) {
            kept.traverse(this, scope);
            return false;
        }
        selves.receiver(call.receiver);
        selves.arguments(call, (int) (call.nameSourcePosition >>> 32), call.arguments);
        if (!call.receiver.isImplicitThis()) {
            if (!intrinsics.annotationElement(place, call)) {
                members.qualified(place, call.receiver, member);
            }
        } else if (intrinsics.nameof(place, call)) {
            latestOperand = (SingleNameReference) call.arguments[0];
        } else if (body == null || !intrinsics.proceed(place, body, call)) {
            members.unqualified(place, member);
        }
        return true;
    }

    @Override
    public boolean visit(AllocationExpression creation, @Nullable BlockScope scope) {
        selves.arguments(creation, creation.sourceStart, creation.arguments);
        creations.put(creation.type, spans.wordOf(creation));
        return true;
    }

    @Override
    public boolean visit(QualifiedAllocationExpression creation, @Nullable BlockScope scope) {
        return creation.enclosingInstance != null || visit((AllocationExpression) creation, scope);
    }

    @Override
    public boolean visit(ParameterizedSingleTypeReference type, @Nullable BlockScope scope) {
        noteInnerClass(type);
        return true;
    }

    private void noteInnerClass(SingleTypeReference type) {
        if (place().morph() != null && !spans.text().isGenerated(type.sourceStart)) {
            InnerClassUse.find(place(), spans.wordOf(type), creations.get(type), universe, findings);
        }
    }

    @Override
    public boolean visit(FieldReference access, @Nullable BlockScope scope) {
        literals.note(spans.of(access).start(), place());
        selves.receiver(access.receiver);
        members.qualified(
                place(),
                access.receiver,
                MemberName.of(place(), access.token, spans.of(access.nameSourcePosition), Member.Kind.FIELD));
        return true;
    }

    @Override
    public boolean visit(SingleNameReference name, @Nullable BlockScope scope) {
        literals.note(spans.of(name).start(), place());
        if (!name.equals(latestOperand) && !spans.text().isGenerated(name.sourceStart)) {
            renameQualifier(name.token, spans.wordOf(name));
            members.unqualified(place(), MemberName.of(place(), name.token, spans.wordOf(name), Member.Kind.FIELD));
        }
        return true;
    }

    @Override
    public boolean visit(QualifiedNameReference chain, @Nullable BlockScope scope) {
        literals.note(spans.of(chain).start(), place());
        renameQualifier(chain.tokens[0], spans.of(chain.sourcePositions[0]));
        members.chain(place(), chain);
        return true;
    }

    /** Before a dot, a name may be that of a loop's type variable. */
    private void renameQualifier(char[] name, Span word) {
        if (!names.declares(new String(name))) {
            loops.rename(place(), word, variable(name));
        }
    }

    @Override
    public boolean visit(ForStatement loop, @Nullable BlockScope scope) {
        Statement statement = LoopSites.statementOf(loop);
        Template inside = statement == null ? null : loops.enter(place(), loop);
        if (statement != null && inside != null) {
            walk(statement, inside, scope);
        }
        return statement == null;
    }

    @Override
    public boolean visit(ReferenceExpression reference, @Nullable BlockScope scope) {
        members.reference(place(), reference);
        return true;
    }

    @Override
    public boolean visit(ThisReference self, @Nullable BlockScope scope) {
        Template body = place().template();
        if (body != null && body.hasReceiver() && !place().isNested() && !self.isImplicitThis()) {
            replace(spans.wordOf(self), Template.THIS);
        }
        selves.use(place(), self);
        return true;
    }

    /** {@code X.this} is how a class inside a body names the target. */
    @Override
    public boolean visit(QualifiedThisReference self, @Nullable BlockScope scope) {
        Template body = place().template();
        if (body != null
                && body.hasReceiver()
                && new String(self.qualification.getLastToken())
                        .equals(simpleName(body.rule().declaration().target()))) {
            replace(spans.of(self), "(" + Template.THIS + ")");
        }
        selves.use(place(), self);
        return false;
    }

    private static String simpleName(Type target) {
        String name = target instanceof ClassType type ? type.raw().toString() : target.toString();
        return name.substring(name.lastIndexOf('.') + 1);
    }

    @Override
    public boolean visit(EqualExpression comparison, @Nullable BlockScope scope) {
        if (place().template() != null) {
            intrinsics.comparison(place(), comparison);
        }
        return true;
    }

    @Override
    public boolean visit(TryStatement statement, @Nullable BlockScope scope) {
        if (place().template() != null) {
            catches.of(place(), statement, this::exceptionPack);
        }
        return true;
    }

    @Override
    public boolean visit(ClassLiteralAccess literal, @Nullable BlockScope scope) {
        TypeVar variable = literal.type instanceof SingleTypeReference name && name.dimensions() == 0
                ? variable(name.token)
                : null;
        if (variable != null && !variable.isPack()) {
            intrinsics.classLiteral(place(), literal, variable);
        }
        rejectTestOfPack(literal, literal.type);
        return true;
    }

    @Override
    public boolean visit(CastExpression cast, @Nullable BlockScope scope) {
        literals.note(spans.of(cast).start(), place());
        rejectTestOfPack(cast, cast.type);
        return true;
    }

    @Override
    public boolean visit(InstanceOfExpression test, @Nullable BlockScope scope) {
        rejectTestOfPack(test, test.type);
        return true;
    }

    /** At run time the pack's stand-in is just its bound, so only a catch clause can test for it. */
    private void rejectTestOfPack(Expression test, @Nullable TypeReference type) {
        TypeVar pack = type == null ? null : exceptionPack(type);
        if (pack != null) {
            findings.reject(Diagnostic.error(
                            Code.JAVA,
                            place().position(spans.of(test)),
                            pack + " stands for any number of exception classes, so it can't be used as one class")
                    .withFix("test for it with catch (" + pack + " e)"));
        }
    }

    @Override
    public boolean visit(SingleTypeReference type, @Nullable BlockScope scope) {
        return replacePack(type);
    }

    @Override
    public boolean visit(SingleTypeReference type, @Nullable ClassScope scope) {
        return replacePack(type);
    }

    @Override
    public boolean visit(ArrayTypeReference type, @Nullable BlockScope scope) {
        return replacePack(type);
    }

    @Override
    public boolean visit(ArrayTypeReference type, @Nullable ClassScope scope) {
        return replacePack(type);
    }

    private boolean replacePack(SingleTypeReference type) {
        noteInnerClass(type);
        if (!spans.text().isGenerated(type.sourceStart)) {
            loops.rename(place(), spans.wordOf(type), variable(type.token));
        }
        TypeVar pack = exceptionPack(type);
        if (pack != null && !spans.text().isGenerated(type.sourceStart)) {
            replace(spans.wordOf(type), headers.standInOf(pack).replace('/', '.'));
        }
        return true;
    }

    private @Nullable TypeVar exceptionPack(TypeReference type) {
        TypeVar variable = type instanceof SingleTypeReference name ? variable(name.token) : null;
        return variable != null && variable.kind() == TypeVar.Kind.EXCEPTIONS ? variable : null;
    }

    @Override
    public boolean visit(LocalDeclaration local, @Nullable BlockScope scope) {
        declared(local.sourceStart);
        return true;
    }

    @Override
    public boolean visit(Argument parameter, @Nullable BlockScope scope) {
        declared(parameter.sourceStart);
        return true;
    }

    @Override
    void entered(Template body) {
        intrinsics.bypass(place(), body);
    }

    @Override
    void declared(int name) {
        prefixes.declared(place(), name);
    }

    @Override
    void declared(MethodDeclaration method) {
        prefixes.declared(place(), method);
    }

    private void replace(Span span, String text) {
        findings.add(place(), edits -> span.replace(edits, text));
    }
}
