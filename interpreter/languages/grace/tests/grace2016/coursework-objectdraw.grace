#pragma grace2016
import "animation" as animator
dialect "objectdraw"

// Catch the falling balls with the paddle.

type Ball = {
    fall() -> Done
    isCaught -> Boolean
}

def courtWidth : Number = 300
def courtHeight : Number = 200

class paddle.at(location : Point) on(canvas : DrawingCanvas) -> Graphic2D {
    inherits filledRect.at(location) size(60, 10) on(canvas)
    color := blue

    method follow(mouse : Point) -> Done {
        if (mouse.x < 0) then {
            moveTo(0 @ y)
        }
        elseif (mouse.x > (courtWidth - width)) then {
            moveTo((courtWidth - width) @ y)
        }
        else {
            moveTo(mouse.x @ y)
        }
    }
}

class ball.at(location : Point) above(paddle : Graphic2D)
        reporting(game) on(canvas : DrawingCanvas) -> Ball {
    def body : Graphic2D = filledOval.at(location)
                                      size(10, 10) on(canvas)
    def rim : Graphic2D = framedOval.at(location) size(10, 10) on(canvas)
    body.color := color.r(250) g(120) b(0)

    method isCaught -> Boolean { body.overlaps(paddle) }

    method fall() -> Done {
        animator.while { (body.y < courtHeight) &&
                !isCaught } pausing(10) do {
            body.moveBy(0, 5)
            rim.moveBy(0, 5)
          } finally {
            game.landed(self)
            body.removeFromCanvas
            rim.removeFromCanvas
        }
    }
}

def game : GraphicApplication = object {
    inherits graphicApplication.size(courtWidth, courtHeight)

    line.from(0 @ 190) to(courtWidth @ 190) on(canvas).color := gray
    def bat = paddle.at(0 @ 180) on(canvas)
    def score : Text = text.at(10 @ 20) with("Caught 0") on(canvas)
    def falling : List<Ball> = list.empty<Ball>
    var caught : Number := 0

    def controls : Container = container.empty
    def wider : Button = button.labeled("Wider")
    def speeds : Choice = selectBox.optionsFrom(["slow", "fast"])
    def player : TextField = textField.labeled "Name"
    controls.append(wider)
    controls.append(speeds)
    controls.append(player)
    append(controls)

    wider.onMousePressDo { widen() }

    method widen() { bat.setSize(bat.width + 20, bat.height) }

    method onMouseMove(mouse : Point) -> Done is override { bat.follow(mouse) }

    method onMousePress(mouse : Point) -> Done {
        def b = ball.at(mouse) above(bat) reporting(self) on(canvas)
        falling.add(b)
        b.fall()
    }

    method landed(b : Ball) {
        falling.remove(b)
        if (b.isCaught) then { caught := caught + 1 }
        score.contents := "Caught {caught}"
        print "{score.contents}, {falling.size} falling"
    }

    startGraphics
}

// Nobody is at the mouse, so the program plays a round itself.
print "{game.canvas.width} by {game.canvas.height}"
// expect: 300 by 200
game.widen()
game.onMouseMove(290 @ 0)
game.onMousePress(230 @ 100)
game.onMousePress(20 @ 0)
// expect: Caught 1, 1 falling
// expect: Caught 1, 0 falling
