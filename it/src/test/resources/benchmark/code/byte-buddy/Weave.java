package code;

import static net.bytebuddy.matcher.ElementMatchers.isDeclaredBy;
import static net.bytebuddy.matcher.ElementMatchers.named;

import java.io.File;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.asm.Advice;
import net.bytebuddy.description.modifier.FieldManifestation;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.dynamic.scaffold.subclass.ConstructorStrategy;
import net.bytebuddy.implementation.FieldAccessor;
import net.bytebuddy.implementation.MethodCall;
import net.bytebuddy.implementation.MethodDelegation;
import net.bytebuddy.implementation.bind.annotation.Argument;
import net.bytebuddy.implementation.bind.annotation.This;

/** Rewrites the classes in a folder, with {@link Advice}, which Byte Buddy inlines. */
public final class Weave {
    public static void main(String[] arguments) throws Exception {
        File folder = new File(arguments[0]);
        new ByteBuddy()
                .redefine(Target.class)
                .visit(Advice.to(First.class).on(named("advised").or(named("nested"))))
                .visit(Advice.to(Second.class).on(named("nested")))
                .visit(Advice.to(Third.class).on(named("nested")))
                .visit(Advice.to(Afterwards.class).on(named("held")))
                .defineMethod("plusFactor", int.class, Visibility.PUBLIC)
                .withParameters(int.class)
                .intercept(MethodDelegation.to(Added.class))
                .make()
                .saveIn(folder);
        new ByteBuddy()
                .subclass(Scale.class, ConstructorStrategy.Default.NO_CONSTRUCTORS)
                .name("code.CountedScale")
                .defineField("inner", Scale.class, Visibility.PRIVATE, FieldManifestation.FINAL)
                .defineConstructor(Visibility.PUBLIC)
                .withParameters(Scale.class)
                .intercept(MethodCall.invoke(Object.class.getConstructor())
                        .andThen(FieldAccessor.ofField("inner").setsArgumentAt(0)))
                .method(isDeclaredBy(Scale.class))
                .intercept(Advice.to(First.class)
                        .wrap(MethodCall.invokeSelf().onField("inner").withAllArguments()))
                .make()
                .saveIn(folder);
    }

    static final class First {
        @Advice.OnMethodEnter
        static void enter() {
            Counters.first++;
        }
    }

    static final class Second {
        @Advice.OnMethodEnter
        static void enter() {
            Counters.second++;
        }
    }

    static final class Third {
        @Advice.OnMethodEnter
        static void enter() {
            Counters.third++;
        }
    }

    /** Byte Buddy itself keeps the result in a local while exit advice runs. */
    static final class Afterwards {
        @Advice.OnMethodExit
        static void exit() {
            Counters.first++;
        }
    }

    public static final class Added {
        public static int plusFactor(@This Target target, @Argument(0) int value) {
            return target.factor + value;
        }
    }
}
