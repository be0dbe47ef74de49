package inlining

import kotlinx.coroutines.yield

annotation class Secured

class Vault {
    @Secured inline fun open(block: () -> Int): Int = block()

    /** Holds a copy of its namesake, and is not inline itself. */
    @Secured fun open(): Int = open { 1 }

    @Secured internal inline fun mangled() {}

    @Secured inline fun failing(): Int = throw IllegalStateException()

    @Secured inline fun <reified T> reified(value: Any): Boolean = value is T

    @Secured suspend inline fun waiting(): Int {
        yield()
        return 1
    }

    @get:Secured inline val size: Int get() = 1

    inline fun named(): Int = 1

    inline fun called(): Int = 1

    inline fun forbidden(): Int = 1

    inline fun unasked(): Int = 1
}
