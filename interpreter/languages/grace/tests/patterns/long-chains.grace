var any := 0 | 1
print(any | (> 5)) // expect: ((0 | 1) | >5)
for (2..20000) do { n -> any := any | n }
print(any.asString.startsWith "(((") // expect: true
print(any.matches 20000) // expect: true

method kind(n) { match(n) case { _: (< 3) -> "few" } case { _: (3 | 4) -> "some" } else { "many" } }
print(list([1, 3, 4, 9, 2].map { n -> kind(n) })) // expect: list [few, some, some, many, few]
