package suspending

import io.morphweave.aspects.*
import java.io.IOException
import kotlinx.coroutines.*

/** Selects a function for the advice that only acts before it proceeds. */
annotation class Checked

/** Selects a function for the advice that needs its result. */
annotation class Around

@Checked @Around
suspend fun pay(account: String, cents: Int): String {
    yield()
    yield()
    return "$account:$cents"
}

/** Has no state machine: it passes its caller's continuation on. */
@Checked @Around
suspend fun tail(account: String): String = pay(account, 1)

@Checked
suspend fun defaults(account: String = "shop", cents: Long = 5): String {
    yield()
    return "$account:$cents"
}

/** Each call gets a continuation of the function's own class. */
@Checked
suspend fun countDown(n: Int): Int {
    yield()
    return if (n == 0) 0 else countDown(n - 1) + 1
}

@Checked
suspend fun fails(account: String): String {
    yield()
    throw IOException(account)
}

@Checked
suspend fun String.twice(): String {
    yield()
    return this + this
}

interface Teller {
    @Checked
    suspend fun greet(name: String): String {
        yield()
        return "hello $name"
    }
}

open class Bank : Teller {
    @Checked
    suspend fun closed(account: String): String {
        yield()
        return coroutineScope { hidden(account) } + "!"
    }

    @Checked
    private suspend fun hidden(account: String): String {
        yield()
        return account
    }

    @Checked @Around
    open suspend fun opened(account: String): String {
        yield()
        return account
    }

    companion object {
        @Checked @JvmStatic
        suspend fun found(name: String): String {
            yield()
            return name
        }
    }
}

class Branch : Bank() {
    @Checked
    override suspend fun opened(account: String): String {
        yield()
        return super.opened(account) + "?"
    }
}

object Mint {
    @Checked @JvmStatic
    suspend fun coin(name: String): String {
        yield()
        return name
    }
}

@JvmInline
value class Iban(val text: String) {
    @Checked
    suspend fun verify(country: String): Iban {
        yield()
        return Iban(country + text)
    }
}

suspend fun viaValue(account: String, block: suspend (String) -> String): String = block(account) + "."

suspend fun viaTail(account: String, block: suspend (String) -> String): String = block(account)

suspend fun viaPlain(account: String, block: (String) -> String): String {
    yield()
    return block(account)
}

@Around
fun plain(account: String): String = account

@Retry(attempts = 3, delayMillis = 1) @Memoize @Logged @Async
suspend fun standard(account: String): String {
    print("body($account) ")
    yield()
    throw IOException("busy")
}

suspend fun show(call: suspend () -> Any?) = println(runCatching { call() }.getOrElse { "threw ${it.message}" })

fun main() = runBlocking {
    show { pay("shop", 250) }
    show { tail("tail") }
    show { defaults() }
    show { countDown(2) }
    show { fails("broke") }
    show { "ab".twice() }
    show { (Bank() as Teller).greet("Ann") }
    show { Bank().closed("closed") }
    show { Bank().opened("opened") }
    show { Branch().opened("branch") }
    show { Bank.found("found") }
    show { Mint.coin("coin") }
    show { Iban("1").verify("DE").text }
    show { filed("part") }
    show { viaValue("lambda") @Checked @Around { yield(); yield(); it } }
    show { viaTail("reference", ::tail) }
    show { viaPlain("plain", ::plain) }
    show { standard("standard") }
}
