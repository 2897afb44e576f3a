import "collections" as collections
class evens(count) {
    use collections.indexable
    method size { count }
    method at(index) { 2 * index }
}
print(Sequenceable.matches(evens 3)) // expect: true
print(evens 3 >> list) // expect: list [2, 4, 6]
print(evens(3).fold { a, b → a + b } startingWith 0) // expect: 12
print([2, 4] == evens 2) // expect: true
