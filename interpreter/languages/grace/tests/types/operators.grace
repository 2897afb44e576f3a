type Walker = interface { walk; rest }
type Swimmer = interface { swim; rest }
print((Walker & Swimmer).methodNames) // expect: [rest, swim, walk]
print((Walker + Swimmer).methodNames) // expect: [rest]
print((Walker - Swimmer).methodNames) // expect: [walk]
print((Walker | Swimmer) & Object) // expect: type (Walker | Swimmer) & Object
print((Walker & Swimmer) <: Walker) // expect: true
print((Walker + Swimmer) <: (Walker | Swimmer)) // expect: false
print((Walker | None) :=: Walker) // expect: true
print(None <: Walker) // expect: true
