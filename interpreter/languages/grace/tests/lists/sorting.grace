print(list [10, 9, 1].sort) // expect: list [1, 9, 10]
print(list ["bb", "c", "aa", "a"].sortBy { a, b → a.size - b.size }) // expect: list [c, a, bb, aa]
class weight(n) {
    def grams is public = n
    method <(other) { n < other.grams }
    method asString { "{n}g" }
}
print([weight 3, weight 1, weight 2].sorted) // expect: [1g, 2g, 3g]
[2, 1].sortedBy { a, b → a < b } // expect error: bad-comparison
