#pragma modules
definition module Log { note(String) }
definition module Till {
    ring(Number): Number
    const currency: String
    var total: Number
}
module loud implements Log { method note(text) { print(text.asUpper) } }
module quiet implements Log { method note(text) { print(text) } }
module till(log: Log, unit) implements Till {
    const currency := unit
    var total := 0
    method ring(n) {
        log.note "took {n} {currency}"
        total := total + n
        total
    }
    method asString { "a till" }
}
const shop := till(loud, "euros")
shop.ring 2 // expect: TOOK 2 EUROS
till(quiet, "yen").ring 3 // expect: took 3 yen
shop.total := shop.total + 1
print "{shop} has {shop.total} {shop.currency}" // expect: a till has 3 euros
print(Till.matches(shop)) // expect: true
