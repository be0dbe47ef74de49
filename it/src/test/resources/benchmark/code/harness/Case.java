package code;

import static code.Variant.BYTE_BUDDY;
import static code.Variant.HAND_WRITTEN;
import static code.Variant.MORPHWEAVE;

import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.infra.BenchmarkParams;

/** A benchmark, named as its method in {@link Calls}, and the variants that have the feature. */
enum Case {
    ADVISED("advised call", Variant.values()),
    NESTED("three nested advices", Variant.values()),
    HELD("result held in a local", Variant.values()),
    ADDED("added method", Variant.values()),
    EXTENSION("extension method", HAND_WRITTEN, MORPHWEAVE),
    DELEGATE("morphing delegate", HAND_WRITTEN, MORPHWEAVE, BYTE_BUDDY);

    final String title;
    final List<Variant> variants;

    Case(String title, Variant... variants) {
        this.title = title;
        this.variants = List.of(variants);
    }

    static Case of(BenchmarkParams run) {
        String name = run.getBenchmark();
        return valueOf(name.substring(name.lastIndexOf('.') + 1).toUpperCase(Locale.ROOT));
    }

    String benchmark() {
        return "code.Calls." + name().toLowerCase(Locale.ROOT);
    }
}
