// Types: an object has a type if it has the right methods, whatever class made it.
type Shape = interface {
    area -> Number
}

class square(side: Number) -> Shape {
    method area -> Number { side * side }
}

def pond = object {
    method area -> Number { 12.5 }
    method depth -> Number { 2 }
}

method paintFor(shape: Shape) -> String { "{shape.area / 5} litres" }

print(paintFor(square 5))
print(paintFor(pond))

// A string has no `area`. Try passing one to `paintFor`.
print(Shape.matches "circle")
