// Falling balls: each click starts an animation of its own.
dialect "objectdraw"
import "animation" as animator

class ballAt(point) on(canvas) {
    def shape = filledOvalAt(point - (12@12)) size(24@24) on(canvas)
    shape.color := color.random
    def floor = canvas.height - shape.height
    var fall := 0

    animator.while { shape.y < floor } pausing 16 do {
        fall := fall + 0.4
        shape.moveTo(shape.x @ min(floor, shape.y + fall))
    } finally {
        print "A ball has landed at {point.x.rounded}."
    }
}

object {
    inherit graphicApplicationSize(360@260)

    method onMouseClick(point) { ballAt(point) on(canvas) }

    textAt(20@30) with "Click to drop a ball." on(canvas)
    ballAt(180@60) on(canvas)
    startGraphics
}
