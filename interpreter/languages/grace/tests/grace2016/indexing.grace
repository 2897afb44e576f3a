#pragma grace2016
def grid = [[1, 2], [3, 4]]
grid[2][1] := grid[1][2] * 10
print(grid) // expect: list [list [1, 2], list [20, 4]]
print("grace"[2]) // expect: r
def ages = dictionary.empty
ages["Ann"] := 30
print "Ann is {ages["Ann"]}" // expect: Ann is 30
type Indexable = {
    [](i: Number) -> Number
    []:=(i: Number, v: Number) -> Done
}
class cell {
    var held := 0
    method [](i) { held + i }
    method []:=(i, v) { held := i * v }
    method twice { self[1] * 2 }
}
def c = cell
c[2] := 5
print "{c[1]} {c.twice} {Indexable.matches(c)}" // expect: 11 22 true
print(grid.at(1)[2] + -grid[1][1]) // expect: 1
print(list[7, 8].size + list[9].first + list[].size) // expect: 11
print(grid[3]) // expect error: index-out-of-bounds 3
