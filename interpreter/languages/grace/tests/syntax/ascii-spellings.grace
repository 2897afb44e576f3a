print((1 <= 2) && (1 ≤ 2)) // expect: true
print((1 >= 2) || (1 ≥ 2)) // expect: false
print((1 != 2) && (1 ≠ 2)) // expect: true
print({ n -> n }.apply 1 + { n → n }.apply 1) // expect: 2
def pair = object {
    method <=(other) { "one method, two spellings" }
}
print(pair ≤ 0) // expect: one method, two spellings
print(list[[Number]].empty.size) // expect: 0
print([[1, 2], [3]].size) // expect: 2
