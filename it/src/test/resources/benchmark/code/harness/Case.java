package code;

import static code.Variant.ASPECTJ;
import static code.Variant.BYTE_BUDDY;
import static code.Variant.HAND_WRITTEN;
import static code.Variant.MORPHWEAVE;
import static code.Variant.REFLECTION;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.openjdk.jmh.infra.BenchmarkParams;

/** A benchmark, named as its method in {@link Calls}, and the variants that have the feature. */
enum Case {
    ADVISED("advised call", 1.05, HAND_WRITTEN, MORPHWEAVE, ASPECTJ, BYTE_BUDDY),
    NESTED("three nested advices", 1.05, HAND_WRITTEN, MORPHWEAVE, ASPECTJ, BYTE_BUDDY),
    HELD("result held in a local", 1.05, HAND_WRITTEN, MORPHWEAVE, ASPECTJ, BYTE_BUDDY),
    ADDED("added method", 1.05, HAND_WRITTEN, MORPHWEAVE, ASPECTJ, BYTE_BUDDY),
    EXTENSION("extension method", 1.05, HAND_WRITTEN, MORPHWEAVE),
    DELEGATE("morphing delegate", 1.05, HAND_WRITTEN, MORPHWEAVE, BYTE_BUDDY),
    DYNAMIC("dyn call, one class", 2, HAND_WRITTEN, MORPHWEAVE, REFLECTION),
    ONCE_ASPECT("once, aspect scope", 1.05, HAND_WRITTEN, MORPHWEAVE),
    ONCE_CLASS("once, class scope", 1.05, HAND_WRITTEN, MORPHWEAVE),
    ONCE_MEMBER("once, member scope", 1.05, HAND_WRITTEN, MORPHWEAVE),
    SWITCHED_OFF("switched-off advice", 1.05, HAND_WRITTEN, MORPHWEAVE);

    final String title;
    /** The most that morphweave may cost, as a multiple of the hand-written code. */
    final double goal;

    final List<Variant> variants;

    Case(String title, double goal, Variant... variants) {
        this.title = title;
        this.goal = goal;
        this.variants = List.of(variants);
    }

    static Case of(BenchmarkParams run) {
        String method = run.getBenchmark().substring(run.getBenchmark().lastIndexOf('.') + 1);
        return valueOf(method.replaceAll("[A-Z]", "_$0").toUpperCase(Locale.ROOT));
    }

    String benchmark() {
        return "code.Calls."
                + Pattern.compile("_(.)")
                        .matcher(name().toLowerCase(Locale.ROOT))
                        .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
    }
}
