package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import java.util.List;

/**
 * How the method that holds a copy receives the template's parameters and gives its result.
 *
 * @param hasUnusedThis whether slot 0 holds a receiver that the template does not take
 * @param parameters one for each of the template's
 * @param namesParameters false if the method has parameter names of its own
 */
record Entry(boolean isStatic, boolean hasUnusedThis, List<Shape> parameters, Shape result, boolean namesParameters) {
    static Entry ofStatic(List<Shape> parameters, String result) {
        return new Entry(true, false, parameters, Shape.of(result), true);
    }

    static Entry of(Match match, Template template, Host host, String descriptor, boolean isStatic) {
        List<Shape> parameters = Shape.split(
                match.declaration().signature().parameters(), match.bindings(), Descriptors.parameters(descriptor));
        parameters.add(Shape.CONTEXT);
        boolean takesThis = template.parameters().size() > parameters.size();
        if (takesThis) {
            // An interface's method may stand in a generated superinterface.
            String self = host.definition().isInterface()
                    ? Descriptors.ofClass(match.target().name())
                    : host.descriptor();
            parameters.add(0, isStatic ? Shape.NOTHING : Shape.of(self));
        }
        return new Entry(isStatic, !isStatic && !takesThis, parameters, Shape.of(Descriptors.result(descriptor)), true);
    }

    /** For a static method whose first parameter is the receiver. */
    static Entry withReceiver(Match match, Template template, String descriptor) {
        List<String> actual = Descriptors.parameters(descriptor);
        List<Shape> parameters = Shape.split(
                match.declaration().signature().parameters(), match.bindings(), actual.subList(1, actual.size()));
        parameters.add(0, Shape.of(actual.get(0)));
        parameters.add(Shape.CONTEXT);
        if (parameters.size() != template.parameters().size()) {
            throw new IllegalStateException(match.rule() + " takes no receiver");
        }
        return ofStatic(parameters, Descriptors.result(descriptor));
    }

    Entry withoutNames() {
        return new Entry(isStatic, hasUnusedThis, parameters, result, false);
    }

    int firstSlot() {
        return hasUnusedThis ? 1 : 0;
    }
}
