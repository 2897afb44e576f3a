dialect "objectdraw"
def app: GraphicApplication = object {
    inherits graphicApplicationSize(40@30) // expect warning: older-inherits
    def dot = filledOvalAt(1@1) size(5@5) on(canvas)
    dot.color := blue
    startGraphics
}
print(app.canvas.size) // expect: (40@30)
