dialect "objectdraw"
def paper = drawingCanvasSize(9@9)
drawableImageAt(0@0) size(5@5) url "_dot.svg" on(paper)
repeat 2 times { drawableImageAt(0@0) size(5@5) url "https://example.org/cat.png" on(paper) }
// expect: "https://example.org/cat.png" was not loaded, because programs here cannot reach the web. Add the file to the project, and give its name. The program goes on with a placeholder.
def beep: Audio = audioUrl "beep.wav"
// expect: "beep.wav" was not loaded, because the project has no file of that name. Add the file to the project, and give its name. The program goes on with a placeholder.
beep.play
print(beep.isEnded) // expect: true
