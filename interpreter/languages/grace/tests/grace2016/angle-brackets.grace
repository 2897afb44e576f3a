#pragma grace2016
type Pair<A, B> = { first -> A; second -> B }
type Box<T>= type { item -> T }
class pair.of<A, B>(a: A, b: B) -> Pair<A, B> {
    method first -> A { a }
    method second->B { b }
}
method nest<T>(x: T)->List<List<T>>{ list.with<List<T>>(list.with<T>(x)) }
var table: Dictionary<String, List<Pair<Number, Missing>>>:= dictionary.empty<String, Missing>
def both = pair.of<Number, String, Surplus>(1, "a")
print(both.second) // expect: a
print(nest<Number>(4)) // expect: list [list [4]]
print(emptyList<pair>.size) // expect: 0
def lo = 1
def hi = 2
def Max = 3
method all(p, q) { p && q }
print(all(lo<hi, hi>lo)) // expect: true
print(all(lo<Max, Max>lo)) // expect: true
print((lo<Max) && (Max>hi)) // expect: true
print(match (both) case { p: Pair<Number, String> -> "pair" } case { _ -> "other" }) // expect: pair
def kept: List[[Number]] = list[[Number]].empty
print(kept) // expect: list []
print([[1, 2], [3]][1][2]) // expect: 2
