/**
 * Text that version 1 of the link format compresses against, so that even a short program finds matches.
 * Every link ever shared depends on each byte of it: never edit it. A new dictionary needs a new version.
 */
export const DICTIONARY_1 = `function procedure FUNC PROC CLASS RETURN WHILE ELSEIF IO.print( #pragma "language":"mother""language":"zimbu" main.zu
// This program is an example of the value that we should have with each of these, and it will not be there when you
dialect "beginningStudent"
dialect "minispec"
describe "" with {
    specify "" by {
        expect () toBe ()
dialect "minitest"
testSuite "" with {
    test "" by {
        assert () shouldBe ()
        assert {} shouldRaise ()
import "random" as random
import "math" as math
import "sys" as sys
import "io" as io
io.ask "What is your name? "
primitiveArray.new(size) .iterator .hasNext .next .keysAndValuesDo { key, value -> .containsKey( .removeLast .removeFirst
.substringFrom(1) to( .asNumber .asUpper .startsWith( .indexOf( .sortBy { a, b -> .reversed .truncated .sqrt .abs
.filter { each -> .map { each -> .fold { sum, each -> sum + each } startingWith 0 .contains( .isEmpty .first .last
account balance amount deposit animal speak shape area width height radius point node left right stack queue push pop
factorial fibonacci counter increment message number numbers words items element index length current other string
Exception.refine "Error" .raise "
try {
} catch { e: Exception ->
    print(e.message)
} finally {
match (value)
    case { n: Number ->
    case { s: String ->
    else { "
type Shape = interface {
trait 
    use 
    inherit 
 alias  exclude  is required is override is confidential is readable once method outer.
dictionary.empty set.empty sequence [1, 2, 3, 4, 5] list.empty list ["
.at(i) put( ifAbsent { .add( .size .do { each ->
repeat 10 times {
 -> Boolean { -> Done { -> String { -> Number {
(name: String) (n: Number) true false && || .not ≠ ≤ ≥ != <= >= ++ " 
class person(name) {
    def name is public = 
    method asString { "{self.
def greeting = object {
    var count := 0
    method 
        count := count + 1
            return result
        }
    }
}

var total := 0
while { i < n } do {
    i := i + 1
}
for (1..10) do { i ->
    if (n == 0) then {
        return 
    } elseif { x > y } then {
    } else {
        print "
    }
}

method 
print "Hello, world!"
print("
def x = ,"step":{"language":"grace","main":"main.grace","files":[["main.grace",`;
