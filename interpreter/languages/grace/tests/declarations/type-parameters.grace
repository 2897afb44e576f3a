class cell⟦T⟧(initial:T) {
    var content:T is public := initial
    method kind { T }
}
def numbers = cell⟦Number⟧(1)
try { numbers.content := "a" } catch { e:TypeError -> print "refused" } // expect: refused
print(numbers.kind.name) // expect: Number
print(cell "a".kind.name) // expect: Unknown
type Optional⟦T⟧ = T | Boolean
print(Optional⟦Number⟧.matches "a") // expect: false
type Tree = Collection⟦Tree⟧
print(Tree.matches [1]) // expect: true
