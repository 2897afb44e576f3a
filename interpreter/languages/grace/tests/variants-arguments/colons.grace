#pragma colons
method from(low) to(high) { high - low }
def xs = list: [5, 6]
xs.at: 1 put: 2 + 3 * 4
print: xs.first // expect: 14
print: "a" ++ "b" ++ xs.size // expect: ab2
print: (from: xs.size to: xs.first + 1) // expect: 13
print: (from:1 to:-1) // expect: -2
print: (max: (3, 8)) + 1 // expect: 9
print: "{xs.at: 2}" // expect: 6
print: [xs.at: 1, xs.at: 2] // expect: [14, 6]
if: xs.size > 5 then: {
    print: "long"
} elseif: { xs.isEmpty } then: {
    print: "empty"
} else: {
    print: "short" // expect: short
}
var n: Number := 0
while: { n < 3 } do: { n := n + 1 }
for: 1..2 do: { i: Number -> n := n * i }
print: n // expect: 6
match: n
    case: { 6 -> print: "six" } // expect: six
    else: { print: "other" }
print: ((xs.map: { x -> x + 1 }).fold: { a, b -> a + b } startingWith: 0) // expect: 22
class pet(name) { method asString { name } }
class dog {
    inherit pet: "Rex"
}
print: dog // expect: Rex
