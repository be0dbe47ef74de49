package io.morphweave.typesystem.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The methods that one class gets. */
final class MethodTable {
    static final MethodTable EMPTY = new MethodTable();

    private final List<AddedMethod> methods = new ArrayList<>();
    private final List<Forwarder> forwarders = new ArrayList<>();
    private final Map<String, List<Entry>> byPlainName = new HashMap<>();
    private final Set<String> slots = new LinkedHashSet<>();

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
