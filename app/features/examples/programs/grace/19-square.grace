// A square: the turtle walks and turns.
dialect "logo"

penColor := blue
penWidth := 3
repeat 4 times {
    forward 150
    turnRight 90
}
print "The turtle is back at {position}."
