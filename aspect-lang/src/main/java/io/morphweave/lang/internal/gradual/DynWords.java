package io.morphweave.lang.internal.gradual;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.SourceFile;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.AllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.ArrayTypeReference;
import org.eclipse.jdt.internal.compiler.ast.Block;
import org.eclipse.jdt.internal.compiler.ast.ClassLiteralAccess;
import org.eclipse.jdt.internal.compiler.ast.ConstructorDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.QualifiedAllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.SingleTypeReference;
import org.eclipse.jdt.internal.compiler.ast.SwitchStatement;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeParameter;
import org.eclipse.jdt.internal.compiler.ast.TypeReference;
import org.eclipse.jdt.internal.compiler.ast.Wildcard;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.CompilationUnitScope;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.TagBits;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Finds where the word {@code dyn} stands for a type and Java knows no class or variable by that name. */
public final class DynWords extends ASTVisitor {
    private static final char[] WORD = Dyn.WORD.toCharArray();

    /** @param isTaken whether a declaration that the scope does not know gives the word a meaning */
    private record Frame(Scope scope, boolean isTaken) {}

    private final LoweredText text;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private final Set<TypeReference> classesOnly = new HashSet<>();
    private final Set<Integer> words = new TreeSet<>();

    private DynWords(EcjRun.Unit unit) {
        this.text = unit.text();
        frames.push(new Frame(unit.ast().scope, false));
    }

    /** The source offsets of the words and of the wildcards that they bound, in a unit whose signatures are resolved. */
    public static List<Integer> in(EcjRun.Unit unit) {
        SourceFile file = unit.text().file();
        if (!file.isMorphweave() || !file.text().contains(Dyn.WORD) || unit.ast().scope == null) {
            return List.of();
        }
        DynWords finder = new DynWords(unit);
        unit.ast().traverse(finder, unit.ast().scope, false);
        return List.copyOf(finder.words);
    }

    private boolean note(SingleTypeReference type) {
        int word = text.toSource(type.sourceStart);
        Frame frame = frames.getFirst();
        if (Arrays.equals(type.token, WORD)
                && text.file().text().startsWith(Dyn.WORD, word)
                && !classesOnly.contains(type)
                && !frame.isTaken()
                && !isFound(frame.scope().getType(WORD))) {
            words.add(word);
        }
        return true;
    }

    private static boolean isFound(@Nullable TypeBinding type) {
        return type != null && type.isValidBinding() && (type.tagBits & TagBits.HasMissingType) == 0;
    }

    private boolean enter(TypeDeclaration type) {
        List<TypeReference> supertypes = Stream.concat(
                        Stream.of(type.superclass, type.allocation == null ? null : type.allocation.type),
                        Stream.ofNullable(type.superInterfaces).flatMap(Arrays::stream))
                .filter(Objects::nonNull)
                .toList();
        classesOnly.addAll(supertypes);
        if (type.scope != null && type.binding != null) {
            frames.push(new Frame(type.scope, frames.getFirst().isTaken()));
            return true;
        }
        return enter(declares(type.typeParameters)
                || declares(type.memberTypes)
                || supertypes.stream().anyMatch(this::hasMemberClass));
    }

    /** A class in a body has no scope yet that would know what it inherits. */
    private boolean hasMemberClass(TypeReference supertype) {
        char[][] name = supertype.getTypeName();
        Scope scope = frames.getFirst().scope();
        return scope.getType(name, name.length) instanceof ReferenceBinding type
                && isFound(type)
                && isFound(scope.findMemberType(WORD, type));
    }

    private boolean enter(boolean declaresWord) {
        Frame outer = frames.getFirst();
        frames.push(new Frame(outer.scope(), outer.isTaken() || declaresWord));
        return true;
    }

    private static boolean declares(ASTNode @Nullable [] declarations) {
        return Stream.ofNullable(declarations)
                .flatMap(Arrays::stream)
                .anyMatch(node -> (node instanceof TypeParameter variable && Arrays.equals(variable.name, WORD))
                        || (node instanceof TypeDeclaration type && Arrays.equals(type.name, WORD)));
    }

    private void noteBound(Wildcard wildcard) {
        int sign = text.toSource(wildcard.sourceStart);
        if (wildcard.kind == Wildcard.EXTENDS
                && wildcard.bound.dimensions() == 0
                && words.contains(text.toSource(wildcard.bound.sourceStart))
                && text.file().text().startsWith("?", sign)) {
            words.add(sign);
        }
    }

    @Override
    public void endVisit(Wildcard wildcard, @Nullable BlockScope scope) {
        noteBound(wildcard);
    }

    @Override
    public void endVisit(Wildcard wildcard, @Nullable ClassScope scope) {
        noteBound(wildcard);
    }

    @Override
    public boolean visit(AllocationExpression creation, @Nullable BlockScope scope) {
        classesOnly.add(creation.type);
        return true;
    }

    @Override
    public boolean visit(QualifiedAllocationExpression creation, @Nullable BlockScope scope) {
        return visit((AllocationExpression) creation, scope);
    }

    @Override
    public boolean visit(ClassLiteralAccess literal, @Nullable BlockScope scope) {
        return false;
    }

    @Override
    public boolean visit(SingleTypeReference type, @Nullable BlockScope scope) {
        return note(type);
    }

    @Override
    public boolean visit(SingleTypeReference type, @Nullable ClassScope scope) {
        return note(type);
    }

    @Override
    public boolean visit(ArrayTypeReference type, @Nullable BlockScope scope) {
        return note(type);
    }

    @Override
    public boolean visit(ArrayTypeReference type, @Nullable ClassScope scope) {
        return note(type);
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable CompilationUnitScope scope) {
        return enter(type);
    }

    @Override
    public void endVisit(TypeDeclaration type, @Nullable CompilationUnitScope scope) {
        frames.pop();
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable ClassScope scope) {
        return enter(type);
    }

    @Override
    public void endVisit(TypeDeclaration type, @Nullable ClassScope scope) {
        frames.pop();
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable BlockScope scope) {
        return enter(type);
    }

    @Override
    public void endVisit(TypeDeclaration type, @Nullable BlockScope scope) {
        frames.pop();
    }

    @Override
    public boolean visit(MethodDeclaration method, @Nullable ClassScope scope) {
        return enter(declares(method.typeParameters) || declares(method.statements));
    }

    @Override
    public void endVisit(MethodDeclaration method, @Nullable ClassScope scope) {
        frames.pop();
    }

    @Override
    public boolean visit(ConstructorDeclaration constructor, @Nullable ClassScope scope) {
        return enter(declares(constructor.typeParameters) || declares(constructor.statements));
    }

    @Override
    public void endVisit(ConstructorDeclaration constructor, @Nullable ClassScope scope) {
        frames.pop();
    }

    @Override
    public boolean visit(Block block, @Nullable BlockScope scope) {
        return enter(declares(block.statements));
    }

    @Override
    public void endVisit(Block block, @Nullable BlockScope scope) {
        frames.pop();
    }

    @Override
    public boolean visit(SwitchStatement choice, @Nullable BlockScope scope) {
        return enter(declares(choice.statements));
    }

    @Override
    public void endVisit(SwitchStatement choice, @Nullable BlockScope scope) {
        frames.pop();
    }
}
