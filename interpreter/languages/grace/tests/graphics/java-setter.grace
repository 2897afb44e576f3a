dialect "objectdraw"
def box = filledRectAt(0@0) size(5@5) on(drawingCanvasSize(9@9))
box.setColor(red) // expect error: no-such-method `.color := …`
