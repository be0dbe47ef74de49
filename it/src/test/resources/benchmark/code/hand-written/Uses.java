package code;

import java.util.List;

/** The calls that each variant spells in its own way. */
public final class Uses {
    public static int added(Target target, int value) {
        return target.plusFactor(value);
    }

    public static int extension(List<Integer> list, int value) {
        return plusFirst(list, value);
    }

    public static int dynamic(Scale scale, int value) {
        return scale.apply(value);
    }

    public static void switchOn() {
        Target.isOn = true;
    }

    public static Scale delegate(Scale inner) {
        return new CountedScale(inner);
    }

    private static int plusFirst(List<Integer> list, int value) {
        return list.get(0) + value;
    }

    private record CountedScale(Scale inner) implements Scale {
        @Override
        public int apply(int value) {
            Counters.first++;
            return inner.apply(value);
        }
    }
}
