// A sunset: shapes in layers, one of which can be dragged.
dialect "objectdraw"

object {
    inherit graphicApplicationSize(360@260)

    def sky = filledRectAt(0@0) size(360@260) on(canvas)
    def sun = filledOvalAt(140@30) size(80@80) on(canvas)
    sun.color := color.yellow
    def sea = filledRectAt(0@180) size(360@80) on(canvas)
    sea.color := color.r 20 g 70 b 140
    def hull = filledArcAt(40@165) size(90@50) from 0 to 180 on(canvas)
    hull.color := color.r 160 g 82 b 45
    lineFrom(85@190) to(85@130) on(canvas)
    def caption = textAt(12@245) with "Drag the sun." on(canvas)
    caption.color := color.white

    var holding := false
    var last := 0@0

    method light {
        if (sun.overlaps(sea)) then {
            sky.color := color.r 250 g 140 b 70
        } else {
            sky.color := color.r 140 g 200 b 250
        }
    }

    method onMousePress(point) {
        holding := sun.contains(point)
        last := point
    }

    method onMouseDrag(point) {
        if (holding) then {
            sun.moveBy(point.x - last.x, point.y - last.y)
            light
        }
        last := point
    }

    light
    startGraphics
}
