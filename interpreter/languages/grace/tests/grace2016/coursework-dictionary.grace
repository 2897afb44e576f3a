#pragma grace2016
import "gUnit" as gU
import "_hashDictionary" as hd

def dictionaryTest = object {
    class forMethod(m) {
        inherits gU.testCaseNamed(m)
        def oneToFive = hd.hashDictionary.with("one"::1, "two"::2, "three"::3,
            "four"::4, "five"::5)
        var empty

        method setup() {
            super.setup
            empty := hd.hashDictionary.empty<String, Number>
        }
        method testSize {
            assert (oneToFive.size) shouldBe 5
            assert (empty.isEmpty) description "empty is not empty"
        }
        method testIndexing {
            empty["x"] := oneToFive["two"] * 2
            assert (empty["x"]) shouldBe 4
            assert { empty["y"] } shouldRaise (NoSuchObject)
        }
        method testGrowth {
            for (1..50) do { n -> empty.at(n) put(n * n) }
            assert (empty[49]) shouldBe 2401
            assert (empty.fold { a, b -> a + b } startingWith 0) shouldBe 42925
        }
        method testRemove {
            oneToFive.removeKey("one", "three").removeKey "five"
            assert (oneToFive.keys.onto(set)) shouldBe (set.with("two", "four"))
            deny (oneToFive.containsKey "one")
        }
        method testFilter {
            assert (oneToFive.filter { n -> n.isOdd }.asList.sort) shouldBe [1, 3, 5]
        }
        method testEquality {
            assert (hd.hashDictionary.at "a" put 1) shouldBe (dictionary.at "a" put 1)
            assert (oneToFive) shouldntBe (empty)
            assert (oneToFive) hasType (Dictionary<String, Number>)
        }
    }
}

class smallTest.forMethod(m) {
    inherits gU.testCaseNamed(m)
    method testNothing { assert (hd.initialBuckets) shouldBe 4 }
}

gU.testSuite.fromTestMethodsIn(dictionaryTest).runAndPrintResults // expect: dictionaryTest: 6 run, 0 failed, 0 errors
gU.testSuite.fromTestMethodsIn(smallTest).runAndPrintResults // expect: smallTest: 1 run, 0 failed, 0 errors
