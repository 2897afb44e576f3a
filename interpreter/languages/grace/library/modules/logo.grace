// Turtle graphics. The program runs at full speed, and each line says how long the page should take to draw it.
import "standardBundle" as standardBundle
import "colours" as colours
import "native:stage" as stage

use standardBundle.open
use colours.primaries

type Color = colours.Color

def window = stage.make "window"
def paper = stage.make "canvas"
def turtle = stage.make "marker"

var heading := 0
var isPenDown := true
var ink := black
var packedInk := 0
var breadth := 1
var pace := 2

paper.placeIn(window)
window.placeOnScreen
createCanvas(500@500)

method createCanvas(size: Point) -> Done {
    paper.resize(size.x, size.y)
    paper.clear
    turtle.moveTo(size.x / 2, size.y / 2)
    turnLeft(heading)
    turtle.placeIn(paper)
}

method forward(distance: Number) -> Done {
    def length = stage.finite(distance) called "a distance"
    def radians = heading * π / 180
    def line = stage.make "line"
    line.moveTo(turtle.x, turtle.y)
    line.resize(length * radians.sin, -length * radians.cos)
    line.angle := turtle.angle
    line.colour := packedInk
    line.thickness := breadth
    line.duration := length.abs * 10 / pace
    if (isPenDown.not) then { line.hidden := true }
    line.placeIn(paper)
    turtle.moveTo(line.x + line.width, line.y + line.height)
}

method turnRight(degrees: Number) -> Done {
    // Turns clockwise.
    heading := (heading + (stage.finite(degrees) called "an angle")) % 360
    turtle.angle := heading - 90
}

method turnLeft(degrees: Number) -> Done {
    // Turns anticlockwise.
    turnRight(-degrees)
}

method penUp -> Done {
    // From now on the turtle leaves no line.
    isPenDown := false
}

method penDown -> Done {
    // From now on the turtle leaves a line.
    isPenDown := true
}

method position -> Point {
    turtle.x @ turtle.y
}

method angle -> Number {
    heading
}

method penColor -> Color { ink }

method penColor:=(colour: Color) -> Done {
    packedInk := colours.packed(colour)
    ink := colour
}

method penWidth -> Number { breadth }

method penWidth:=(pixels: Number) -> Done {
    breadth := max(0, stage.finite(pixels) called "the width of the pen")
}

// Other names for `penColor` and `penWidth`.
method lineColor -> Color { penColor }
method lineColor:=(colour: Color) -> Done { penColor := colour }
method lineWidth -> Number { penWidth }
method lineWidth:=(pixels: Number) -> Done { penWidth := pixels }

method speed -> Number {
    // In hundreds of pixels a second.
    pace
}

method speed:=(newSpeed: Number) -> Done {
    // A speed below 1 is ignored.
    if (newSpeed ≥ 1) then { pace := newSpeed }
}

method r(redness: Number) g(greenness: Number) b(blueness: Number) -> Color {
    colours.r(redness) g(greenness) b(blueness)
}

once method sienna -> Color { r 160 g 82 b 45 }
