#pragma grace2016
class bag.with(*items) {
    method count { items.size }
    method put(first, *rest) into(*places) { "{first} {rest} {places}" }
    method quiet(*xs) is confidential { xs.size }
    method loud { self.quiet(1, 2) + quiet + quiet(1) }
}
print "{bag.with.count} {bag.with().count} {bag.with([1, 2]).count} {bag.with(1, 2, 3).count}" // expect: 0 0 1 3
print(bag.with.put(1) into(2, 3)) // expect: 1 [] [2, 3]
print(bag.with.put(1, 2, 3) into()) // expect: 1 [2, 3] []
print(bag.with.loud) // expect: 3
class sack {
    inherits bag.with(4, 5)
    method put(first, *rest) into(*places) { "sack " ++ super.put(first, 0) into(places.size) }
}
print "{sack.count} {sack.put(9) into(1, 1)}" // expect: 2 sack 9 [0] [2]
class plain {
    method add(x) { "plain" }
    method go { add(1) }
}
class greedy {
    inherits plain
    method add(a, *more: Number) is override { "greedy" }
}
print(greedy.go) // expect: greedy
method pass(*xs) { bag.with(xs).count }
print(pass(1, 2, 3)) // expect: 1
bag.with.quiet(1, 2) // expect error: no-such-method quiet(_,_)
