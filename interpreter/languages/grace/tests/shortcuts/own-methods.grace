// The selectors that run in place on built-in values are ordinary ones for any other object.
def twice = object {
    method ifTrue(action) { action.apply; action.apply }
    method do(action) { action.apply 7; action.apply 8 }
    method downTo(last) { [last, last] }
    method ..(last) { [last] }
    method &&(other) { other.apply + 1 }
}
var count := 0
for ([twice, true, false]) do { each -> each.ifTrue { count := count + 1 } }
print(count) // expect: 3

method firstAbove(limit) in(items) {
    items.do { x -> if (x > limit) then { return x } }
    "none"
}
print(firstAbove 7 in (twice)) // expect: 8
print(firstAbove 7 in [1, 9]) // expect: 9
print(firstAbove 7 in (1..3)) // expect: none
print(firstAbove 7 in (set [10])) // expect: 10
print(firstAbove 7 in ([1, 2].map { x -> x * 6 })) // expect: 12
print(firstAbove "a" in "abc") // expect: b

for (twice.downTo 5) do { x -> count := count + x }
for (twice..100) do { x -> count := count + x }
print(count) // expect: 113
print(twice && { 1 }) // expect: 2
