package io.morphweave.runtime.internal;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Kotlin gives some methods of the JDK's types another name, and keeps the JDK's for a bridge. */
final class KotlinNames {
    private KotlinNames() {}

    static @Nullable String of(String javaName) {
        return switch (javaName) {
            case "size" -> "getSize";
            case "length" -> "getLength";
            case "keySet" -> "getKeys";
            case "values" -> "getValues";
            case "entrySet" -> "getEntries";
            case "charAt" -> "get";
            case "remove" -> "removeAt";
            case "byteValue" -> "toByte";
            case "shortValue" -> "toShort";
            case "intValue" -> "toInt";
            case "longValue" -> "toLong";
            case "floatValue" -> "toFloat";
            case "doubleValue" -> "toDouble";
            default -> null;
        };
    }

    /** The method with this name that takes the parameters of the bridge, if Kotlin has compiled its class. */
    static @Nullable Method behind(Class<?> owner, String kotlinName, MethodType bridge) {
        if (Arrays.stream(owner.getDeclaredAnnotations())
                .noneMatch(each -> each.annotationType().getName().equals("kotlin.Metadata"))) {
            return null;
        }
        try {
            return owner.getMethod(kotlinName, bridge.parameterArray());
        } catch (NoSuchMethodException anOverload) {
            return null;
        }
    }
}
