// Bricks: a small game. Stop it, and rewind it on the timeline.
dialect "objectdraw"
import "animation" as animator

def leftKey = 37
def rightKey = 39
def spaceKey = 32

object {
    inherit graphicApplicationSize(360@260)

    def bricks = list.empty
    for (0..2) do { row ->
        for (0..5) do { column ->
            def brick = filledRectAt((4 + column * 59) @ (30 + row * 18)) size(56@15) on(canvas)
            brick.color := color.r(230 - row * 80) g(80 + row * 40) b(70 + row * 80)
            bricks.add(brick)
        }
    }
    def paddle = filledRectAt(145@240) size(70@8) on(canvas)
    def ball = filledOvalAt(175@228) size(10@10) on(canvas)
    ball.color := color.red
    def news = textAt(6@18) with "Click or press Space. Arrows or mouse steer." on(canvas)

    var velocity := 0@0
    var playing := false

    method steerTo(x) { paddle.moveTo(max(0, min(290, x)) @ paddle.y) }

    method bounce {
        if (ball.x < 0) then { velocity := velocity.x.abs @ velocity.y }
        if (ball.x > 350) then { velocity := (-velocity.x.abs) @ velocity.y }
        if (ball.y < 0) then { velocity := velocity.x @ velocity.y.abs }
        if (ball.overlaps(paddle)) then { velocity := ((ball.x - paddle.x - 30) / 10) @ (-3) }
        def hit = bricks.filter { each -> ball.overlaps(each) } >> list
        for (hit) do { each ->
            each.removeFromCanvas
            bricks.remove(each)
        }
        if (hit.isEmpty.not) then {
            velocity := velocity.x @ (-velocity.y)
            news.contents := "{bricks.size} bricks left"
        }
    }

    method serve {
        if (playing) then { return }
        playing := true
        ball.moveTo((paddle.x + 30) @ 228)
        velocity := 2 @ (-3)
        animator.while { (ball.y < 260) && bricks.isEmpty.not } pausing 16 do {
            ball.moveBy(velocity.x, velocity.y)
            bounce
        } finally {
            playing := false
            news.contents := if (bricks.isEmpty) then { "You win!" } else { "Missed. Serve again." }
        }
    }

    method onMouseMove(point) { steerTo(point.x - 35) }
    method onMouseDrag(point) { steerTo(point.x - 35) }
    method onMouseClick(point) { serve }

    onKeyPressDo { key ->
        if (key.code == leftKey) then { steerTo(paddle.x - 20) }
        if (key.code == rightKey) then { steerTo(paddle.x + 20) }
        if (key.code == spaceKey) then { serve }
    }
    startGraphics
}
