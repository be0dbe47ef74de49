package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Diagnostic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The methods that one class gets. */
final class MethodTable {
    static final MethodTable EMPTY = new MethodTable();

    private final List<AddedMethod> methods = new ArrayList<>();
    private final List<Forwarder> forwarders = new ArrayList<>();
    private final Map<String, List<Entry>> byPlainName = new HashMap<>();
    private final Set<String> slots = new LinkedHashSet<>();
    private @Nullable Diagnostic error;

    /** @param ownsPlainName whether a call of the plain name reaches this method */
    record Entry(AddedMethod method, boolean ownsPlainName) {}

    List<AddedMethod> methods() {
        return methods;
    }

    List<Forwarder> forwarders() {
        return forwarders;
    }

    List<Entry> named(String plainName) {
        return byPlainName.getOrDefault(plainName, List.of());
    }

    boolean ownsPlainName(AddedMethod method) {
        return named(method.plainName()).stream()
                .anyMatch(entry -> entry.ownsPlainName()
                        && entry.method().name().equals(method.name())
                        && entry.method().descriptor().equals(method.descriptor()));
    }

    /** What keeps the class from having an added interface. */
    List<Diagnostic> errors() {
        return error == null ? List.of() : List.of(error);
    }

    void setError(@Nullable Diagnostic error) {
        this.error = error;
    }

    boolean declares(String name, String descriptor) {
        return slots.contains(name + descriptor);
    }

    /** Adds the method unless the class already gets one of that name and descriptor. */
    boolean add(AddedMethod method, boolean ownsPlainName) {
        if (!slots.add(method.name() + method.descriptor())) {
            return false;
        }
        methods.add(method);
        byPlainName
                .computeIfAbsent(method.plainName(), name -> new ArrayList<>(2))
                .add(new Entry(method, ownsPlainName));
        return true;
    }

    void add(Forwarder forwarder) {
        if (slots.add(forwarder.name() + forwarder.signature().methodDescriptor())) {
            forwarders.add(forwarder);
        }
    }
}
