dialect "objectdraw"
def box = framedRectAt(10@10) size(20@30) on(drawingCanvasSize(9@9))
box.moveBy(1 / 0, 0) // expect error: not-a-finite-number x infinity
