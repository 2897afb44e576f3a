dialect "objectdraw"
def paper: DrawingCanvas = drawingCanvasSize(200@100)
def box: Graphic2D = framedRectAt(10@10) size(20@30) on(paper)
def dot: Graphic2D = filledOvalAt(40@10) size(5@5) on(paper)
print(box.overlaps(dot)) // expect: false
box.moveBy(12, 0)
print "{box.location} {box.overlaps(dot)}" // expect: (22@10) true
box.size := 2@2
print "{box.contains(23@11)} {box.contains(30@11)}" // expect: true false
dot.color := color.r 1 g 2 b 3
dot.visible := false
print "{dot.color.blue} {dot.isVisible}" // expect: 3 false
print "{box == box} {box == dot}" // expect: true false

def stroke: Line = lineFrom(0@0) to(10@10) on(paper)
print "{stroke.contains(5@6)} {stroke.contains(9@1)}" // expect: true false
stroke.moveTo(5@0)
print(stroke.end) // expect: (15@10)
stroke.start := 0@0
print(stroke) // expect: a line from (0@0) to (15@10)
print((lineFrom(0@50) length 10 direction(pi / 2) on(paper)).end.y) // expect: 40

def words: Text = textAt(0@20) with "four" on(paper)
words.fontSize := 20
words.contents := "{words.contents}!"
print "{words.contents} {words.width}" // expect: four! 55
