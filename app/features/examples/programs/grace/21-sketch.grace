// A sketch pad: drag to draw, with controls for the colour.
dialect "objectdraw"

object {
    inherit graphicApplicationSize(360@260)

    def inks = dictionary.withAll ["Blue"::color.blue, "Red"::color.red, "Black"::color.black]
    def ink = selectBoxOptionsFrom ["Blue", "Red", "Black"] labeled "Ink"
    def wipe = buttonLabeled "Wipe"
    append(ink)
    append(wipe)
    wipe.onMousePressDo { _ -> canvas.clear }

    var last := 0@0

    method onMousePress(point) { last := point }

    method onMouseDrag(point) {
        def stroke = lineFrom(last) to(point) on(canvas)
        stroke.color := inks.at(ink.selected)
        last := point
    }

    textAt(20@30) with "Drag here to draw." on(canvas)
    startGraphics
}
