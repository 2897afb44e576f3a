dialect "objectdraw"
def paper = drawingCanvasSize(40, 30) // expect error: wrong-argument-count 40 @ 30
filledRect.at(0@0) size(5@5) on(paper) // expect error: unknown-name filledRectAt(_)size(_)on(_)
framedOvalAt(0@0) size(5, 5) on(paper) // expect error: wrong-argument-count `size` takes one argument
print(document) // expect error: unknown-name cannot reach
animator.for(1..3) pausing 5 do { _ -> } // expect error: not-imported import "animation" as animator
