@file:JvmMultifileClass
@file:JvmName("Facade")

package suspending

import kotlinx.coroutines.yield

/** Is resumed through the facade. */
@Checked
suspend fun filed(account: String): String {
    yield()
    return account
}
