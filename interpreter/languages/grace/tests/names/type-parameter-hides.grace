def Limit = 10
type Item = Number
method firstOf⟦Limit⟧(items) { items.first } // expect warning: shadowing hides constant
type Box⟦Item⟧ = interface { item -> Item } // expect warning: shadowing hides type
class stack⟦T⟧ {
    method map⟦T⟧(f) { } // expect warning: shadowing hides type parameter
}
method other⟦T⟧(x: T) { x }
print(firstOf [3, 4]) // expect: 3
