type Adder = interface {
    add(n: Number)
    add(s: String) // expect error: declared-twice already lists
}
