def odd = set [1, 3, 5]
def small = set [1, 2, 3, 2]
print(odd ** small) // expect: set [1, 3]
print(odd -- small) // expect: set [5]
print(odd ++ small) // expect: set [1, 3, 5, 2]
print(set [3, 1].isSubset(odd)) // expect: true
print(small == set [3, 2, 1]) // expect: true
print(set [1, 2] == [1, 1]) // expect: false
print(set [1, "1", true].size) // expect: 3
print "{[2, 1] == set [1, 2]} {set [1, 2] == [2, 1]}" // expect: true true
print "{list [2, 1] != set [1, 2]} {(1..2) == set [2, 1]}" // expect: false true
print "{[1, 1] == set [1, 2]} {[1, 1] == set [1]}" // expect: false false
