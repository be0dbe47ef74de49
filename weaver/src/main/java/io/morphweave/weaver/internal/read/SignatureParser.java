package io.morphweave.weaver.internal.read;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the text of a Signature attribute (JVMS 4.7.9.1), from left to right. */
final class SignatureParser {
    private static final int MAX_DEPTH = 255;

    /** The JVM does not check signatures, so a class that runs may still have a malformed one. */
    static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final String text;
    private final TypeScope outerScope;
    private final List<TypeVar> declared;
    private int at;
    private int depth;
    /** Set while bounds are only checked: they may name variables that are declared further on. */
    private boolean skimming;

    SignatureParser(String text, TypeScope outerScope) {
        this(text, outerScope, new ArrayList<>(), 0);
    }

    private SignatureParser(String text, TypeScope outerScope, List<TypeVar> declared, int at) {
        this.text = text;
        this.outerScope = outerScope;
        this.declared = declared;
        this.at = at;
    }

    /** Reads the type parameters, if there are any. It looks up no name, so it reads no other class. */
    List<TypeVar> typeParameters(String owner, TypeVar.Kind kind) {
        if (!accept('<')) {
            return List.of();
        }
        skimming = true;
        Map<String, List<Type>> boundsByName = new HashMap<>();
        do {
            String name = identifier();
            int start = at;
            if (boundsByName.put(name, bounds()) != null) {
                throw new Malformed();
            }
            declared.add(new TypeVar(
                    owner,
                    name,
                    kind,
                    List.of(),
                    () -> new SignatureParser(text, outerScope, declared, start).bounds()));
        } while (!accept('>'));
        skimming = false;
        for (String name : boundsByName.keySet()) {
            requireAcyclic(name, boundsByName, 0);
        }
        return List.copyOf(declared);
    }

    private static void requireAcyclic(String name, Map<String, List<Type>> boundsByName, int steps) {
        if (steps > MAX_DEPTH) {
            throw new Malformed();
        }
        List<Type> bounds = boundsByName.getOrDefault(name, List.of());
        // Only the first bound can be a variable, and it is what the erasure follows.
        Type first = bounds.isEmpty() ? ClassType.OBJECT : bounds.get(0);
        while (first instanceof ArrayType array) {
            first = array.component();
        }
        if (first instanceof TypeVar variable) {
            requireAcyclic(variable.name(), boundsByName, steps + 1);
        }
    }

    /** The rest of a class's signature. */
    List<ClassType> supertypes() {
        List<ClassType> types = new ArrayList<>();
        while (at < text.length()) {
            expect('L');
            types.add(classType());
        }
        return types;
    }

    Signature method(String owner) {
        List<TypeVar> typeParameters = typeParameters(owner, TypeVar.Kind.METHOD_PARAMETER);
        expect('(');
        List<Type> parameters = new ArrayList<>();
        while (!accept(')')) {
            parameters.add(type());
        }
        Type result = accept('V') ? Primitive.VOID : type();
        List<Type> exceptions = new ArrayList<>();
        while (at < text.length()) {
            expect('^');
            exceptions.add(reference());
        }
        return new Signature(typeParameters, parameters, result, exceptions);
    }

    Signature field() {
        Type type = type();
        if (at < text.length()) {
            throw new Malformed();
        }
        return Signature.ofField(type);
    }

    private List<Type> bounds() {
        List<Type> bounds = new ArrayList<>();
        expect(':');
        if (peek() != ':' && peek() != '>') {
            bounds.add(reference());
        }
        while (accept(':')) {
            expect('L');
            bounds.add(classType());
        }
        return bounds.size() == 1 && bounds.get(0).equals(ClassType.OBJECT) ? List.of() : bounds;
    }

    private Type type() {
        Primitive primitive = Primitive.of(peek());
        if (primitive == null || primitive == Primitive.VOID) {
            return reference();
        }
        at++;
        return primitive;
    }

    private Type reference() {
        if (++depth > MAX_DEPTH) {
            throw new Malformed();
        }
        Type type;
        if (accept('[')) {
            type = new ArrayType(type());
        } else if (accept('T')) {
            type = variable(identifier());
            expect(';');
        } else {
            expect('L');
            type = classType();
        }
        depth--;
        return type;
    }

    private TypeVar variable(String name) {
        TypeVar own = skimming ? TypeScope.unknown("", name) : TypeScope.named(declared, name);
        return own != null ? own : outerScope.variable(name);
    }

    private ClassType classType() {
        ClassType type = new ClassType(identifier(), arguments(), null);
        while (accept('.')) {
            type = new ClassType(type.name() + "$" + identifier(), arguments(), type.isParameterized() ? type : null);
        }
        expect(';');
        return type;
    }

    private List<Type> arguments() {
        if (!accept('<')) {
            return List.of();
        }
        List<Type> arguments = new ArrayList<>(2);
        do {
            if (accept('*')) {
                arguments.add(Wildcard.ANY);
            } else if (peek() == '+' || peek() == '-') {
                arguments.add(new Wildcard(text.charAt(at++) == '+', reference()));
            } else {
                arguments.add(reference());
            }
        } while (!accept('>'));
        return arguments;
    }

    private String identifier() {
        int start = at;
        int end = start;
        while (end < text.length() && !endsIdentifier(text.charAt(end))) {
            end++;
        }
        if (end == start || end == text.length()) {
            throw new Malformed();
        }
        at = end;
        return text.substring(start, end);
    }

    private static boolean endsIdentifier(char letter) {
        return letter <= '[' && ".;[<>:".indexOf(letter) >= 0;
    }

    private char peek() {
        if (at == text.length()) {
            throw new Malformed();
        }
        return text.charAt(at);
    }

    private boolean accept(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    private void expect(char expected) {
        if (!accept(expected)) {
            throw new Malformed();
        }
    }
}
