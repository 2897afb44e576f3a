def blocks = list.empty
for (1..3) do { i ->
    var twice := i * 2
    blocks.add { twice := twice + 1; "{i}:{twice}" }
}
print(blocks.map { b -> b.apply } >> list) // expect: list [1:3, 2:5, 3:7]
