def cells = primitiveArray.new 3
cells.at 0 put 9
cells.at 1 put 4
print(cells.sortInitial 2 by { a, b → a - b }) // expect: primitiveArray [3: 4, 9, ‹undefined›]
print(list(cells)) // expect: list [4, 9]
cells.at 2 // expect error: empty-slot
