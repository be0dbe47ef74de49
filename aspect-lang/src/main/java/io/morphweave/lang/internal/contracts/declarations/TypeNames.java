package io.morphweave.lang.internal.contracts.declarations;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.syntax.AliasSyntax;
import io.morphweave.lang.internal.syntax.Span;
import io.morphweave.lang.internal.syntax.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.Block;
import org.eclipse.jdt.internal.compiler.ast.ConstructorDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.QualifiedTypeReference;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeParameter;
import org.eclipse.jdt.internal.compiler.ast.TypeReference;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.CompilationUnitScope;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.jspecify.annotations.Nullable;

/** Resolves the names of types in a file of which only the signatures are resolved, to find those of aliases. */
final class TypeNames extends TypeVisitor {
    private static final char[] KEYWORD = "type".toCharArray();

    /** @param hidden the names that classes in bodies declare, of which the scope knows nothing yet */
    private record Frame(Scope scope, Set<String> hidden) {}

    private final ContractFile file;
    private final EcjRun.Unit unit;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private final Map<Span, ReferenceBinding> uses = new LinkedHashMap<>();
    private final Map<Integer, TypeReference> references = new HashMap<>();
    private final Map<Integer, TypeDeclaration> classes = new HashMap<>();
    private final List<TypeDeclaration> localClasses = new ArrayList<>();
    private boolean knowsKeyword;

    TypeNames(ContractFile file, EcjRun.Unit unit) {
        this.file = file;
        this.unit = unit;
        frames.push(new Frame(unit.ast().scope, Set.of()));
        unit.ast().traverse(this, unit.ast().scope, false);
    }

    ContractFile file() {
        return file;
    }

    EcjRun.Unit unit() {
        return unit;
    }

    /** The class of each alias that is named, by the place of the name. */
    Map<Span, ReferenceBinding> uses() {
        return uses;
    }

    /** The type with arguments that starts at this source offset. */
    @Nullable
    TypeReference genericAt(int offset) {
        return references.get(offset);
    }

    @Nullable
    TypeDeclaration classOf(AliasSyntax alias) {
        return classes.get(alias.name().start());
    }

    boolean isInBody(TypeDeclaration type) {
        return localClasses.stream()
                .anyMatch(
                        local -> local.declarationSourceStart <= type.sourceStart && type.sourceStart <= local.bodyEnd);
    }

    /** Whether Java knows a type called {@code type} somewhere in the file. */
    boolean knowsKeyword() {
        return knowsKeyword;
    }

    @Override
    void named(TypeReference type) {
        int lastWord = type instanceof QualifiedTypeReference qualified
                ? (int) (qualified.sourcePositions[qualified.sourcePositions.length - 1] >>> 32)
                : type.sourceStart;
        char[][] name = type.getTypeName();
        Frame frame = frames.getFirst();
        Token last = file.landmarks().at(unit.text().toSource(lastWord));
        if (last.isIdentifier()
                && last.is(new String(type.getLastToken()))
                && !frame.hidden().contains(new String(name[0]))
                && frame.scope().getType(name, name.length) instanceof ReferenceBinding found
                && Aliases.testOf(found) != null) {
            uses.put(new Span(unit.text().toSource(type.sourceStart), last.end()), (ReferenceBinding) found.erasure());
        }
    }

    @Override
    void generic(TypeReference type) {
        references.put(unit.text().toSource(type.sourceStart), type);
    }

    private boolean enter(@Nullable Scope scope, TypeParameter @Nullable [] parameters) {
        Frame outer = frames.getFirst();
        frames.push(new Frame(scope == null ? outer.scope() : scope, new HashSet<>(outer.hidden())));
        Stream.ofNullable(parameters).flatMap(Arrays::stream).forEach(parameter -> hide(parameter.name));
        return true;
    }

    private void hide(char[] name) {
        frames.getFirst().hidden().add(new String(name));
        knowsKeyword |= Arrays.equals(name, KEYWORD);
    }

    private boolean enter(TypeDeclaration type) {
        classes.put(unit.text().toSource(type.sourceStart), type);
        boolean isResolved = type.binding != null && type.scope != null;
        enter(isResolved ? type.scope : null, type.typeParameters);
        if (!isResolved) {
            Stream.ofNullable(type.memberTypes).flatMap(Arrays::stream).forEach(member -> hide(member.name));
        } else if (!file.aliases().isEmpty()) {
            knowsKeyword |= type.scope.getType(KEYWORD).isValidBinding();
        }
        return true;
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable CompilationUnitScope scope) {
        return enter(type);
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable ClassScope scope) {
        return enter(type);
    }

    @Override
    public boolean visit(TypeDeclaration local, @Nullable BlockScope scope) {
        hide(local.name);
        localClasses.add(local);
        return enter(local);
    }

    @Override
    public boolean visit(MethodDeclaration method, @Nullable ClassScope scope) {
        return enter(null, method.typeParameters);
    }

    @Override
    public boolean visit(ConstructorDeclaration constructor, @Nullable ClassScope scope) {
        return enter(null, constructor.typeParameters);
    }

    @Override
    public boolean visit(Block block, @Nullable BlockScope scope) {
        return enter(null, null);
    }

    @Override
    public void endVisit(TypeDeclaration type, @Nullable CompilationUnitScope scope) {
        frames.pop();
    }

    @Override
    public void endVisit(TypeDeclaration type, @Nullable ClassScope scope) {
        frames.pop();
    }

    @Override
    public void endVisit(TypeDeclaration type, @Nullable BlockScope scope) {
        frames.pop();
    }

    @Override
    public void endVisit(MethodDeclaration method, @Nullable ClassScope scope) {
        frames.pop();
    }

    @Override
    public void endVisit(ConstructorDeclaration constructor, @Nullable ClassScope scope) {
        frames.pop();
    }

    @Override
    public void endVisit(Block block, @Nullable BlockScope scope) {
        frames.pop();
    }
}
