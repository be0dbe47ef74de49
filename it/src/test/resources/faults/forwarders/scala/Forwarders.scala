package forwarders

import scala.annotation.varargs

object Body { def apply(): Int = 0 }

trait Api {
  @Mark def go(a: Int, s: String): Int = Body()
  @Mark def defaults(a: Int = 1): Int = Body()
}
trait Generic[T] { @Mark def echo(t: T): T = { Body(); t } }
class Impl extends Api with Generic[Int]
class Overloaded extends Api {
  def go(other: String): Int = Body()
}
class LongSuper extends Api {
  @Mark override def go(a: Int, s: String): Int = super.go(a, s)
}
// On one line, so that only the pickle tells this from a forwarder of the compiler.
class Super extends Api { @Mark override def go(a: Int, s: String): Int = super.go(a, s) }

object Single extends Api {
  @Mark def stat(s: String): Int = Body()
  @Mark @varargs def many(s: String*): Int = Body()
}

class Service {
  @Mark @varargs def many(a: Int, s: String*): Int = Body()
  @Mark @varargs def ints(s: Int*): Int = Body()
  @Mark def byHand(s: String): Int = Service.stat(s)
  @Mark def special[@specialized(Int) T](t: T): T = { Body(); t }
}
object Service { @Mark def stat(s: String): Int = Body() }

class Cell[@specialized(Int) T] {
  @Mark def put(t: T): T = { Body(); t }
}
class Inc extends (Int => Int) { @Mark def apply(a: Int): Int = Body() }

class Id(val n: Int) extends AnyVal { @Mark def twice(a: Int): Int = Body() }

object Calls {
  class Nested extends Api
  def nested(): Api = new Nested
  def anonymous(): Api = new Api {}
  def withDefaults(): Int = new Impl().defaults()
  def special(): Int = new Service().special(1)
  def cell(): Cell[Int] = new Cell[Int]
}
