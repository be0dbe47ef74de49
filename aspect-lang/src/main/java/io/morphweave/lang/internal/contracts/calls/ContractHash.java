package io.morphweave.lang.internal.contracts.calls;

import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Signature;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.CRC32;

/** Tells a caller, when it is linked, whether a method still asks of its parameters what it was proved against. */
final class ContractHash {
    private ContractHash() {}

    /** Empty if no parameter is refined. */
    static String of(Signature signature) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < signature.parameters().size(); i++) {
            Refined own = signature.parameter(i).own();
            if (own != null) {
                text.append(i).append(':').append(own.text()).append('\n');
            }
        }
        CRC32 hash = new CRC32();
        hash.update(text.toString().getBytes(StandardCharsets.UTF_8));
        return text.isEmpty() ? "" : HexFormat.of().toHexDigits((int) hash.getValue());
    }
}
