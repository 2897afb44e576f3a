#pragma grace2016
import "mgcollections" as mg
import "mirrors" as mirrors
import "collectionsPrelude" as coll
import "StandardPrelude" as sp
def xs = mg.list.new(3)
xs.add(4, 5).addFirst(1, 2).remove(4, 5)
print(xs) // expect: list [1, 2, 3]
print(xs.reduce(0, { a, b -> a + b })) // expect: 6
print(xs.iter.onto(set).into(coll.list.with)) // expect: list [1, 2, 3]
print(xs.map { n -> n * 2 }.asSequence.asDictionary) // expect: dictionary [1::2, 2::4, 3::6]
print(dictionary.at "a" put 1.removeKey("a").size) // expect: 0
print(list.with<Number>()) // expect: list []
def m = mg.map.new
m.put("k", 1)
for (m) do { k -> print "{k} {m.get(k)} {m.get "z" ifAbsent { 0 }}" } // expect: k 1 0
def target = object {
    method ping { "pong" }
    method add(a, b) to(c) { a + b + c }
}
def mirror = mirrors.reflect(target)
print(mirror.methodNames.contains "ping") // expect: true
print(mirror.getMethod("ping").request([[]])) // expect: pong
print(mirror.getMethod("add(_,_)to(_)").request([[1, 2], [3]])) // expect: 6
factory method upTo(n) {
    inherits collections.enumerable.trait<Number>
    method size { n }
    method iterator { (1..n).iterator }
    method do(action) { (1..n).do(action) }
}
print(upTo(4).filter { n -> n.isEven }.map { n -> n * n }.asList) // expect: list [4, 16]
sp.print(prelude.max(hashCombine(1, 2), 0) == hashCombine(1, 2)) // expect: true
xs.map { n -> n }.hasNext // expect error: no-such-method leaves out iterator
