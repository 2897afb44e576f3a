// `fold`, `find` and their kin run a literal block in place, and must answer just as the methods do.
def numbers = list [3, 1, 4]
def ages = dictionary ["ann"::30, "bob"::40]
print(numbers.fold { sum, n -> (sum * 10) + n } startingWith 9) // expect: 9314
print("a🧬b".fold { text, c -> c ++ text } startingWith "") // expect: b🧬a
print(ages.fold { sum, n -> sum + n } startingWith 0) // expect: 70
print([].fold { sum, n -> 0 } startingWith "none") // expect: none
print((numbers.map { n -> n * 2 }).fold { sum, n -> sum + n } startingWith 0) // expect: 16

// Each turn's block captures that turn's values.
def blocks = list.empty
(1..3).fold { sum, n -> blocks.add { sum + n }; sum + n } startingWith 0
print(list(blocks.map { each -> each.apply })) // expect: list [1, 3, 6]

print(numbers.anySatisfy { n -> print(n); n == 1 }) // expect: 3
// expect: 1
// expect: true
print(numbers.allSatisfy { n -> n > 1 }) // expect: false
print((set [2, 4]).allSatisfy { n -> n.isEven }) // expect: true
print([].anySatisfy { n -> true }) // expect: false
print([true, false].find { each -> each.not } ifNone { "none" }) // expect: false
print(numbers.find { n -> n > 9 } ifNone { "none" }) // expect: none

method keyOf(age) { ages.keysAndValuesDo { name, each -> if (each == age) then { return name } }; "nobody" }
print "{keyOf 40} {keyOf 50}" // expect: bob nobody
(7..8).keysAndValuesDo { index, n -> print "{index}:{n}" } // expect: 1:7
// expect: 2:8
"xy".keysAndValuesDo { index, c -> print "{index}:{c}" } // expect: 1:x
// expect: 2:y

def own = object {
    method fold(action) startingWith(first) { "own {action.apply(first, 2)}" }
    method anySatisfy(test) { "own" }
}
print(own.fold { a, b -> a + b } startingWith 1) // expect: own 3
print(own.anySatisfy { n -> true }) // expect: own

method report(action) { try { action.apply } catch { e -> print(e.exception) } }
report { numbers.anySatisfy { n -> n } } // expect: TypeError
report { numbers.find { n: String -> true } ifNone { 0 } } // expect: TypeError
report { primitiveArray.new(0).anySatisfy { n -> true } } // expect: NoSuchMethod
report { (set [1]).keysAndValuesDo { k, v -> 0 } } // expect: NoSuchMethod
report { ages.keysAndValuesDo { name, age -> ages.at "cy" put 1 } } // expect: ConcurrentModification
numbers.fold { sum, n -> numbers.add(n) } startingWith 0 // expect error: collection-changed
