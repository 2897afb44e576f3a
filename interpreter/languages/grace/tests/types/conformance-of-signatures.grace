type Animal = interface { name -> String }
type Dog = Animal & interface { bark }
print(interface { pet -> Dog } <: interface { pet -> Animal }) // expect: true
print(interface { pet -> Animal } <: interface { pet -> Dog }) // expect: false
print(interface { feed(a: Animal) } <: interface { feed(d: Dog) }) // expect: true
print(interface { feed(d: Dog) } <: interface { feed(a: Animal) }) // expect: false
print(interface { pet } :=: interface { pet -> Dog }) // expect: true
print(interface { pet -> Number } :=: interface { pet -> String }) // expect: false
print(Function0⟦Number⟧ :> Function0⟦String⟧) // expect: false
print(Function1⟦Animal, Dog⟧ <: Function1⟦Dog, Animal⟧) // expect: true

type Dogs = interface { head -> Dog; tail -> Dogs }
type Animals = interface { head -> Animal; tail -> Animals }
print(Dogs <: Animals) // expect: true
print(Animals <: Dogs) // expect: false

type Counter = interface { get -> Number }
type Namer = interface { get -> String }
print((Counter & Namer) <: Namer) // expect: true
print(Counter <: (Counter & Namer)) // expect: false
print(Counter <: (Counter + Namer)) // expect: true
print((Counter + Namer) <: Counter) // expect: false

type Growing⟦T⟧ = interface { next -> Growing⟦interface { item -> T }⟧ }
print(Growing⟦Dog⟧ <: Growing⟦Animal⟧) // expect: true

print(List⟦Number⟧ <: Collection⟦Number⟧) // expect: true
print(List⟦Number⟧ <: Iterable⟦String⟧) // expect: false
print((List <: Sequenceable) && (Set <: Collection) && (Dictionary <: Collection)) // expect: true
print((String <: Sequenceable) && (Number <: Pattern) && (Sequence <: EqualityObject)) // expect: true
