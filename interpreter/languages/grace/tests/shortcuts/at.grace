// `at` reads a list's elements itself, and must leave every other case to the method.
method show(collection, index) { print(try { collection.at(index) } catch { e -> e.exception }) }
def queue = list [false, 2, 3]
show(queue, 1) // expect: false
show(queue, 0) // expect: BoundsError
show(queue, 1.5) // expect: BoundsError
show(queue, 4) // expect: BoundsError
show(queue, "1") // expect: TypeError
show(queue, true) // expect: TypeError
queue.removeFirst
show(queue, 1) // expect: 2
show(queue, 0) // expect: BoundsError
queue.addFirst 8.addFirst 9
show(queue, 2) // expect: 8
show("abc", 2) // expect: b
show(5..9, 2) // expect: 6
show(dictionary [1::"one"], 1) // expect: one
show(object { def start = 0; def slots = [7]; method at(index) { "own" } }, 1) // expect: own
show(3, 1) // expect: NoSuchMethod
