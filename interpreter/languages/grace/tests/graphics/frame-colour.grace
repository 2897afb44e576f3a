dialect "objectdraw"
def paper = drawingCanvasSize(50@50)
def disc = filledOvalAt(0@0) size(10@10) on(paper)
disc.frameColor := colorGen.red
print "{disc.frameColor == red} {disc.color == black}" // expect: true true
def ring = framedOvalAt(0@0) size(10@10) on(paper)
ring.frameColor := blue
print(ring.color == blue) // expect: true
