package code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The measured calls. The class path decides whose {@code Target} and {@code Uses} they reach. */
@State(Scope.Thread)
public class Calls {
    // Not final, or the JIT could fold them. Every value lies outside the cache of Integer.valueOf.
    private int value = 1_000;
    private Target target = new Target();
    private List<Integer> list = new ArrayList<>(List.of(500));
    private Scale triple = new Triple();
    private Configured configured = new Configured();
    private Scale scale;

    @Benchmark
    public int advised() {
        return target.advised(value);
    }

    @Benchmark
    public int nested() {
        return target.nested(value);
    }

    @Benchmark
    public int held() {
        return target.held(value);
    }

    @Benchmark
    public int added() {
        return Uses.added(target, value);
    }

    @Benchmark
    public int extension() {
        return Uses.extension(list, value);
    }

    @Benchmark
    public int delegate() {
        return scale.apply(value);
    }

    @Benchmark
    public int dynamic() {
        return Uses.dynamic(triple, value);
    }

    @Benchmark
    public int onceAspect() {
        return configured.perAspect(value);
    }

    @Benchmark
    public int onceClass() {
        return configured.perClass(value);
    }

    @Benchmark
    public int onceMember() {
        return configured.perMember(value);
    }

    @Benchmark
    public int switchedOff() {
        return target.switched(value);
    }

    /** Only for its own case, since not every variant has a delegate. */
    @Setup
    public void makeDelegate(BenchmarkParams run) {
        if (Case.of(run) == Case.DELEGATE) {
            scale = Uses.delegate(new Triple());
        }
    }

    /** Fails the run unless the code just measured gives the right result and runs each advice once. */
    @TearDown
    public void checkWoven(BenchmarkParams run) {
        switch (Case.of(run)) {
            case ADVISED -> expect(this::advised, 3_000, 1, 0, 0);
            case NESTED -> expect(this::nested, 3_000, 1, 1, 1);
            case HELD -> expect(this::held, 3_000, 1, 0, 0);
            case ADDED -> expect(this::added, 1_003, 0, 0, 0);
            case EXTENSION -> expect(this::extension, 1_500, 0, 0, 0);
            case DELEGATE -> expect(this::delegate, 3_000, 1, 0, 0);
            case DYNAMIC -> expect(this::dynamic, 3_000, 0, 0, 0);
            case ONCE_ASPECT -> expect(this::onceAspect, 1_007, 0, 0, 0);
            case ONCE_CLASS -> expect(this::onceClass, 1_007, 0, 0, 0);
            case ONCE_MEMBER -> expect(this::onceMember, 1_007, 0, 0, 0);
            case SWITCHED_OFF -> {
                expect(this::switchedOff, 3_000, 0, 0, 0);
                Uses.switchOn();
                expect(this::switchedOff, 3_000, 1, 0, 0);
            }
        }
    }

    private static void expect(IntSupplier call, long result, long first, long second, long third) {
        Counters.first = 0;
        Counters.second = 0;
        Counters.third = 0;
        List<Long> found = List.of((long) call.getAsInt(), Counters.first, Counters.second, Counters.third);
        List<Long> wanted = List.of(result, first, second, third);
        if (!found.equals(wanted)) {
            throw new IllegalStateException("not woven: the result and counters are " + found + ", not " + wanted);
        }
    }
}
