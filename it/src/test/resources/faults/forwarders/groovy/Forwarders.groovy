package forwarders

import groovy.transform.CompileStatic

class Body {
    static int run() { 0 }
}

trait Api {
    @Mark int go(int a, String s) { Body.run() }
    @Mark int defaults(int a = 1) { Body.run() }
    @Mark static int stat() { Body.run() }
}

class Impl implements Api {}

class Service {
    @Mark int over(int a = 1, String s = 'x'.trim()) { Body.run() }
    @Mark static int stat(int a = 1) { Body.run() }
    @Mark int byHand() { over(1, '') }
}

@CompileStatic
class Fast implements Api {
    @Mark int over(int a = 1, String s = 'x'.trim()) { Body.run() }
}

class Wrapper {
    @Delegate(methodAnnotations = true) Service service = new Service()
}

@CompileStatic
class FastWrapper {
    @Delegate(methodAnnotations = true) Service service = new Service()
}

class ByHand {
    Api api = new Impl()
    @Mark int go(int a, String s) { api.go(a, s) }
}

class Memo {
    @Mark @groovy.transform.Memoized int cached(int a) { Body.run() }
}
