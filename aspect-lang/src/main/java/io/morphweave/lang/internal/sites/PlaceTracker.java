package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Headers;
import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.FieldDeclaration;
import org.eclipse.jdt.internal.compiler.ast.Initializer;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.Statement;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeParameter;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.CompilationUnitScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodScope;
import org.jspecify.annotations.Nullable;

/** A walk over a file that knows which class and which body it is in. */
public abstract class PlaceTracker extends ASTVisitor {
    /** @param typeNames the type parameters that classes and methods inside the body declare */
    private record Frame(Place place, String className, Set<String> typeNames) {}

    private final Headers headers;
    private final EcjRun.Unit unit;
    private final Deque<Frame> frames = new ArrayDeque<>();

    PlaceTracker(Headers headers, EcjRun.Unit unit) {
        this.headers = headers;
        this.unit = unit;
        frames.push(new Frame(new Place(unit.text().file(), "", null, null, null, false), "", Set.of()));
    }

    final void walk() {
        unit.ast().traverse(this, unit.ast().scope, false);
    }

    final Place place() {
        return frames.getFirst().place();
    }

    /** The block's variable of that name, unless a nearer type parameter hides it. */
    final @Nullable TypeVar variable(char[] name) {
        String word = new String(name);
        return frames.getFirst().typeNames().contains(word) ? null : place().variable(word);
    }

    /** Walks a loop's statement, which sees more of the body than the code around it. */
    final void walk(Statement statement, Template inside, @Nullable BlockScope scope) {
        Frame frame = frames.getFirst();
        Place place = frame.place().inBody(inside);
        Set<String> typeNames = new HashSet<>(frame.typeNames());
        Objects.requireNonNull(inside.loop())
                .block()
                .variables()
                .forEach(variable -> typeNames.remove(variable.name()));
        frames.push(new Frame(frame.place().isNested() ? place.nested() : place, frame.className(), typeNames));
        statement.traverse(this, scope);
        frames.pop();
    }

    abstract void declared(MethodDeclaration method);

    /** Called for each class and field, with the lowered offset of its name. */
    abstract void declared(int name);

    /** Called at the start of each declaration's body. */
    abstract void entered(Template body);

    @Override
    public final boolean visit(TypeDeclaration type, @Nullable CompilationUnitScope scope) {
        CompilationUnitDeclaration ast = unit.ast();
        char[][] packageName = ast.currentPackage == null ? CharOperation.NO_CHAR_CHAR : ast.currentPackage.tokens;
        String name = new String(CharOperation.concatWith(packageName, type.name, '/'));
        MorphingClass morph = headers.morphingClasses().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElse(null);
        frames.push(new Frame(
                new Place(
                        place().file(), name, morph == null ? aspectNamed(name) : morph.members(), morph, null, false),
                name,
                Set.of()));
        declared(type.sourceStart);
        return true;
    }

    @Override
    public final boolean visit(TypeDeclaration member, @Nullable ClassScope scope) {
        return enterClass(member);
    }

    @Override
    public final boolean visit(TypeDeclaration local, @Nullable BlockScope scope) {
        return enterClass(local);
    }

    private boolean enterClass(TypeDeclaration type) {
        boolean isStatic = TypeDeclaration.kind(type.modifiers) != TypeDeclaration.CLASS_DECL
                || (type.modifiers & Flags.STATIC) != 0;
        String name = frames.getFirst().className() + "$" + new String(type.name);
        Aspect aspect = aspectNamed(name);
        Place inner = isStatic ? place().outsideBody() : place().nested();
        enter(
                aspect == null ? inner : new Place(inner.file(), inner.topLevel(), aspect, null, null, false),
                name,
                type.typeParameters);
        if (type.allocation == null) {
            declared(type.sourceStart);
        }
        return true;
    }

    @Override
    public final boolean visit(MethodDeclaration method, @Nullable ClassScope scope) {
        String className = frames.getFirst().className();
        String selector = new String(method.selector);
        Template template = headers.templates().stream()
                .filter(each -> each.method().equals(selector)
                        && each.rule().aspect().name().equals(className))
                .findFirst()
                .orElse(null);
        if (template != null) {
            enter(place().inBody(template), className, null);
            entered(template);
        } else {
            enter(method.isStatic() ? place().outsideBody() : place(), className, method.typeParameters);
            declared(method);
        }
        return true;
    }

    @Override
    public final boolean visit(FieldDeclaration field, @Nullable MethodScope scope) {
        declared(field.sourceStart);
        return enterField(field);
    }

    @Override
    public final boolean visit(Initializer initializer, @Nullable MethodScope scope) {
        return enterField(initializer);
    }

    private boolean enterField(FieldDeclaration field) {
        enter(
                field.isStatic() ? place().outsideBody() : place(),
                frames.getFirst().className(),
                null);
        return true;
    }

    private void enter(Place place, String className, TypeParameter @Nullable [] parameters) {
        boolean hasVariables = place.template() != null || place.morph() != null;
        Set<String> typeNames = new HashSet<>(hasVariables ? frames.getFirst().typeNames() : Set.of());
        for (int i = 0; hasVariables && parameters != null && i < parameters.length; i++) {
            typeNames.add(new String(parameters[i].name));
        }
        frames.push(new Frame(place, className, typeNames));
    }

    private @Nullable Aspect aspectNamed(String name) {
        return headers.aspects().stream()
                .filter(aspect -> aspect.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    @Override
    public final void endVisit(TypeDeclaration type, @Nullable CompilationUnitScope scope) {
        frames.pop();
    }

    @Override
    public final void endVisit(TypeDeclaration member, @Nullable ClassScope scope) {
        frames.pop();
    }

    @Override
    public final void endVisit(TypeDeclaration local, @Nullable BlockScope scope) {
        frames.pop();
    }

    @Override
    public final void endVisit(MethodDeclaration method, @Nullable ClassScope scope) {
        frames.pop();
    }

    @Override
    public final void endVisit(FieldDeclaration field, @Nullable MethodScope scope) {
        frames.pop();
    }

    @Override
    public final void endVisit(Initializer initializer, @Nullable MethodScope scope) {
        frames.pop();
    }
}
