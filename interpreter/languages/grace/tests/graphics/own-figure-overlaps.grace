dialect "objectdraw"
def wall = filledRectAt(0@0) size(10@10) on(drawingCanvasSize(50@50))
class crateAt(left) {
    method x { left }
    method y { 0 }
    method width { 5 }
    method height { 5 }
}
print(wall.overlaps(crateAt 8)) // expect: true
print(wall.overlaps(crateAt 11)) // expect: false
wall.overlaps(3@4) // expect error: uncaught-exception needs a shape
