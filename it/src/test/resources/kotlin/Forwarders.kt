package forwarders

import kotlin.coroutines.Continuation
import kotlin.coroutines.EmptyCoroutineContext

annotation class Mark

fun body(): Int = 0

val done = Continuation<Int>(EmptyCoroutineContext) {}

interface Api {
    @Mark fun go(a: Int, s: String): Int = body()
    @Mark fun defaults(a: Int = 1): Int = body()
    @Mark fun unwritten(): Int
    @get:Mark val size: Int get() = body()
    @Mark suspend fun later(): Int = body()
}

interface Wider : Api

interface Generic<T> {
    @Mark fun echo(t: T): T = t.also { body() }
}

class Impl : Wider, Generic<Int> {
    @Mark override fun unwritten() = body()
}

// On one line, so that only the metadata tells these from the stubs of the compiler.
class Super : Api { @Mark override fun go(a: Int, s: String) = super.go(a, s); override fun unwritten() = body() }

class Namesakes(val go: Int) : Api { override fun unwritten() = body() }

class Overloaded : Api {
    fun go(other: String) = body()
    override fun unwritten() = body()
}

fun anonymous(): Api = object : Api { override fun unwritten() = body() }

fun withDefaults(api: Api) = api.defaults()

class Wrapper(api: Api, generic: Generic<Int>) : Api by api, Generic<Int> by generic

class Held(private val api: Api) : Api by api

class ByHand(private val api: Api) : Api by api { @Mark override fun go(a: Int, s: String) = api.go(a, s) }

open class Service {
    @JvmOverloads @Mark fun over(a: Int = 1, s: String = "", l: Long = 2): Int = body()
    @JvmOverloads @Mark open fun opened(a: Int = 1): Int = body()
    @JvmOverloads @Mark fun over(b: Boolean, a: Int = 1): Int = over()
    @JvmOverloads @Mark inline fun inlined(a: Int = 1): Int = stat("")
    @Mark fun byHand(): Int = over()
    @Mark open suspend fun later(a: Int): Int = body()

    companion object {
        @JvmStatic @Mark fun stat(s: String): Int = body()
        @JvmStatic @JvmOverloads @Mark fun both(a: Int = 1): Int = body()
        @JvmStatic @get:Mark val size: Int get() = body()
        @JvmStatic @Mark suspend fun paused(): Int = body()
    }
}

interface Named {
    companion object Factory {
        @JvmStatic @Mark fun make(): Int = body()
    }
}

object Single {
    @JvmStatic @Mark fun make(): Int = Named.make()
    @JvmStatic @Mark fun stat(): Int = body()
    @JvmStatic @JvmOverloads @Mark fun both(a: Int = 1): Int = body()
}

@JvmOverloads @Mark fun top(a: Int = 1): Int = body()

@JvmInline
value class Id(val n: Int) : Api {
    @Mark override fun unwritten() = body()
    @Mark override fun toString() = "${body()}"
}

@JvmInline
value class Boxed(val api: Api) : Api by api

fun id(): Api = Id(1)

fun boxed(api: Api): Api = Boxed(api)
