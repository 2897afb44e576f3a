def grid = dictionary.empty
grid.at [1, 2] put "wall"
grid.at (1..2) put "door"
print(grid) // expect: dictionary [[1, 2]::door]
print(grid.removeKey [1, 2].isEmpty) // expect: true
grid.at (list [1]) put 0 // expect error: no-such-method sequence
