// Each removal takes the first equal element, however many are removed at once.
def twice = list((1..20) ++ ["a", true] ++ (1..20))
print(twice.removeAll((1..19) ++ [3, "a", 1]).size) // expect: 20
print(twice.first) // expect: 20
print(twice.second) // expect: true
print(twice.third) // expect: 2

// The block sees the list as the earlier removals have left it.
def some = list(1..22)
some.removeAll((1..18) ++ [18, 20, 0 / 0, 22]) ifAbsent { print(some) }
// expect: list [19, 20, 21, 22]
// expect: list [19, 21, 22]
print(some) // expect: list [19, 21]

def odd = list((1..20) ++ [0 / 0])
odd.removeAll((1..20) ++ [0 / 0]) ifAbsent { print "nothing equals NaN" } // expect: nothing equals NaN

def anything = object {
    method ==(other) { true }
    method asString { "anything" }
}
print(list([anything] ++ (1..20)).removeAll(1..20)) // expect: list [1]

list(1..20).removeAll(2..21) // expect error: no-such-element list [1]
