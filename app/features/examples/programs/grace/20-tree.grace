// A tree: a method draws each branch as a smaller tree.
dialect "logo"

method branch(length) {
    penWidth := length / 10
    penColor := if (length < 25) then { r 40 g 150 b 60 } else { sienna }
    forward(length)
    if (length > 15) then {
        turnLeft 25
        branch(length * 0.72)
        turnRight 55
        branch(length * 0.72)
        turnLeft 30
    }
    penUp
    forward(-length)
    penDown
}

speed := 15
penUp
forward(-200)
penDown
branch 120
