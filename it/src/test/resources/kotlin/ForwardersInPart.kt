@file:JvmName("Facade")
@file:JvmMultifileClass

package forwarders

@Mark fun inPart(): Int = body()
