class card(rank) named(name) {
    method value { rank }
    method ≤(other) { rank ≤ other.value }
    method asString { name }
}
print(list [card 2 named "b", card 1 named "a", card 2 named "c"].sort) // expect: list [a, b, c]
