package io.morphweave.lang.internal.contracts;

import java.util.List;
import java.util.stream.Stream;

/** The contracts of a method. The parameters are those that the user wrote; the list may stop after the last refined one. */
public record Signature(List<Contract> parameters, Contract result) {
    public static final Signature NONE = new Signature(List.of(), Contract.NONE);

    public Contract parameter(int index) {
        return index < parameters.size() ? parameters.get(index) : Contract.NONE;
    }

    /** The parameters, then the result. */
    public List<Contract> all() {
        return Stream.concat(parameters.stream(), Stream.of(result)).toList();
    }

    public boolean isPlain() {
        return result.isPlain() && parameters.stream().allMatch(Contract::isPlain);
    }
}
