package io.morphweave.lang.internal.instances;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.internal.compiler.ast.AllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.CastExpression;
import org.eclipse.jdt.internal.compiler.ast.ClassLiteralAccess;
import org.eclipse.jdt.internal.compiler.ast.ConstructorDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ExpressionContext;
import org.eclipse.jdt.internal.compiler.ast.FieldDeclaration;
import org.eclipse.jdt.internal.compiler.ast.Initializer;
import org.eclipse.jdt.internal.compiler.ast.InstanceOfExpression;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.NameReference;
import org.eclipse.jdt.internal.compiler.ast.ParameterizedQualifiedTypeReference;
import org.eclipse.jdt.internal.compiler.ast.ParameterizedSingleTypeReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedAllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedSuperReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedThisReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedTypeReference;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeReference;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.CompilationUnitScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodScope;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Finds where one file names morphing classes. */
final class Sightings extends TypeWalk {
    private final EcjRun.Unit unit;
    private final Set<String> morphingClasses;
    private final Set<String> simpleNames = new HashSet<>();
    private final boolean guesses;
    private final List<Sighting> found = new ArrayList<>();
    private final Set<String> localClasses = new HashSet<>();
    private final IdentityHashMap<TypeReference, TypeBinding> targets = new IdentityHashMap<>();
    private final Set<TypeReference> locals = Collections.newSetFromMap(new IdentityHashMap<>());
    private String topLevel = "";
    private @Nullable BlockScope memberScope;

    private Sightings(EcjRun.Unit unit, Set<String> morphingClasses, boolean guesses) {
        this.unit = unit;
        this.morphingClasses = morphingClasses;
        this.guesses = guesses;
        morphingClasses.forEach(name -> simpleNames.add(name.substring(name.lastIndexOf('/') + 1)));
    }

    /**
     * @param guesses whether the bodies are unresolved. A type in one is then resolved in the scope of its
     *     member, which is right unless a local class hides a name, and so mostly saves a round
     */
    static List<Sighting> in(EcjRun.Unit unit, Set<String> morphingClasses, boolean guesses) {
        Sightings walk = new Sightings(unit, morphingClasses, guesses);
        if (walk.simpleNames.stream().anyMatch(unit.text().file().text()::contains)) {
            unit.ast().traverse(walk, unit.ast().scope, false);
        }
        return walk.found;
    }

    @Override
    boolean meet(TypeReference reference) {
        char[][] tokens = reference.getTypeName();
        for (int i = 0; i < tokens.length; i++) {
            String name = InstanceNames.patternOf(new String(tokens[i]));
            if (simpleNames.contains(name)) {
                note(reference, i, name);
            }
        }
        return true;
    }

    private void note(TypeReference reference, int token, String name) {

        BlockScope scope = memberScope;
        if (guesses && reference.resolvedType == null && scope != null && !localClasses.contains(name)) {
            reference.resolveType(scope);
        }
        TypeBinding type = reference.resolvedType == null ? null : reference.resolvedType.leafComponentType();
        Sighting.Form form = formOf(reference, token);
        for (int i = reference.getTypeName().length - 1; i > token && type != null; i--) {
            // Static classes are shared by all instances, and so need no arguments.
            boolean isShared =
                    form == Sighting.Form.RAW && type instanceof ReferenceBinding member && member.isStatic();
            type = isShared ? null : type.enclosingType();
        }
        int start = reference instanceof QualifiedTypeReference qualified
                ? (int) (qualified.sourcePositions[token] >>> 32)
                : reference.sourceStart;
        add(start, form, type, reference);
    }

    /** Before {@code ::new}, ecj takes a class for a name of any kind. */
    @Override
    public boolean visit(ReferenceExpression reference, @Nullable BlockScope scope) {
        if (reference.lhs instanceof NameReference name
                && name.binding instanceof TypeBinding type
                && (reference.isConstructorReference() || !type.original().isGenericType())) {
            add(
                    name instanceof QualifiedNameReference chain
                            ? (int) (chain.sourcePositions[chain.tokens.length - 1] >>> 32)
                            : name.sourceStart,
                    Sighting.Form.RAW,
                    type,
                    null);
        }
        return true;
    }

    private void add(int start, Sighting.Form form, @Nullable TypeBinding type, @Nullable TypeReference reference) {
        int offset = unit.text().toSource(start);
        if (type instanceof ReferenceBinding named
                && isMorphing(named)
                && unit.text()
                        .file()
                        .text()
                        .startsWith(InstanceNames.patternOf(new String(named.sourceName())), offset)) {
            found.add(new Sighting(
                    offset, topLevel, form, named, targets.get(reference), isCopied(), locals.contains(reference)));
        }
    }

    /** Static code is shared by all instances, but for the templates. */
    private boolean isCopied() {
        MethodScope method = memberScope == null ? null : memberScope.methodScope();
        if (method == null) {
            return false;
        }
        boolean isTemplate = method.referenceContext instanceof MethodDeclaration declared
                && unit.text().isGenerated(declared.sourceStart);
        ReferenceBinding type = method.enclosingSourceType();
        while (type.enclosingType() != null && !type.isStatic()) {
            type = type.enclosingType();
        }
        return (isTemplate || !method.isStatic) && type.enclosingType() == null;
    }

    @Override
    public boolean visit(CastExpression cast, @Nullable BlockScope scope) {
        return noteLocal(cast.type);
    }

    @Override
    public boolean visit(InstanceOfExpression test, @Nullable BlockScope scope) {
        return noteLocal(test.type);
    }

    @Override
    public boolean visit(LocalDeclaration local, @Nullable BlockScope scope) {
        return noteLocal(local.type);
    }

    private boolean noteLocal(@Nullable TypeReference type) {
        if (type != null) {
            locals.add(type);
        }
        return true;
    }

    @Override
    public boolean visit(TypeDeclaration member, @Nullable ClassScope scope) {
        return enter(member.initializerScope);
    }

    private boolean isMorphing(ReferenceBinding type) {
        return type.isValidBinding()
                && !type.isTypeVariable()
                && morphingClasses.contains(InstanceNames.patternOf(ModelTypes.nameOf(type)));
    }

    private static Sighting.Form formOf(TypeReference reference, int token) {
        TypeReference[] arguments = null;
        if (reference instanceof ParameterizedSingleTypeReference single) {
            arguments = single.typeArguments;
        } else if (reference instanceof ParameterizedQualifiedTypeReference qualified) {
            arguments = qualified.typeArguments[token];
        }
        if (arguments == null) {
            return Sighting.Form.RAW;
        }
        return arguments.length == 0 ? Sighting.Form.DIAMOND : Sighting.Form.ARGUMENTS;
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable CompilationUnitScope scope) {
        topLevel = type.binding == null ? "" : ModelTypes.nameOf(type.binding);
        return enter(type.initializerScope);
    }

    @Override
    public boolean visit(TypeDeclaration local, @Nullable BlockScope scope) {
        localClasses.add(new String(local.name));
        return true;
    }

    @Override
    public boolean visit(MethodDeclaration method, @Nullable ClassScope scope) {
        return enter(method.scope);
    }

    @Override
    public boolean visit(ConstructorDeclaration constructor, @Nullable ClassScope scope) {
        return enter(constructor.scope);
    }

    @Override
    public boolean visit(FieldDeclaration field, @Nullable MethodScope scope) {
        return enter(scope);
    }

    @Override
    public boolean visit(Initializer initializer, @Nullable MethodScope scope) {
        return enter(scope);
    }

    private boolean enter(@Nullable BlockScope scope) {
        memberScope = scope == null ? memberScope : scope;
        return true;
    }

    @Override
    public boolean visit(AllocationExpression creation, @Nullable BlockScope scope) {
        // An argument's target would be that of whichever overload ecj took for the nearest.
        if (creation.type != null
                && creation.invocationTargetType() != null
                && creation.getExpressionContext() == ExpressionContext.ASSIGNMENT_CONTEXT) {
            targets.put(creation.type, creation.invocationTargetType());
        }
        return true;
    }

    @Override
    public boolean visit(QualifiedAllocationExpression creation, @Nullable BlockScope scope) {
        return visit((AllocationExpression) creation, scope);
    }

    /** These three name the class itself, and no type. */
    @Override
    public boolean visit(ClassLiteralAccess literal, @Nullable BlockScope scope) {
        return false;
    }

    @Override
    public boolean visit(QualifiedThisReference self, @Nullable BlockScope scope) {
        return false;
    }

    @Override
    public boolean visit(QualifiedSuperReference self, @Nullable BlockScope scope) {
        return false;
    }
}
