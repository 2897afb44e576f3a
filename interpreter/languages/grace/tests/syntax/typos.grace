var n := 0
n : = 1 // expect error: split-symbol `:=`
m var := 2 // expect error: misplaced-keyword before
Var k := 3 // expect error: misspelt-keyword Capital
def my-name = 4 // expect error: missing-initialiser `myName`
print(2(n + 1)) // expect error: missing-operator multiply
