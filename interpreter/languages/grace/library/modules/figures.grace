// The shapes of `objectdraw`, and the canvas that holds them.
import "colours" as colours
import "components" as components
import "native:stage" as stage

type Color = colours.Color

type Graphic = interface {
    location -> Point
    x -> Number
    y -> Number
    addToCanvas(canvas: DrawingCanvas) -> Done
    removeFromCanvas -> Done
    isVisible -> Boolean
    visible:=(value: Boolean) -> Done
    moveTo(location: Point) -> Done
    moveBy(dx: Number, dy: Number) -> Done
    contains(location: Point) -> Boolean
    overlaps(graphic: Graphic) -> Boolean
    color -> Color
    color:=(colour: Color) -> Done
    sendForward -> Done
    sendBackward -> Done
    sendToFront -> Done
    sendToBack -> Done
}

type DrawingCanvas = components.Component & interface {
    add(graphic: Graphic) -> Done
    remove(graphic: Graphic) -> Done
    clear -> Done
}

def black = colours.r 0 g 0 b 0

type Staged is confidential = interface { element }
type Boxed is confidential = interface { x; y; width; height }

method elementOf(graphic) is confidential {
    if (Staged.matches(graphic)) then { return graphic.element }
    if (Boxed.matches(graphic).not) then {
        TypeError.raise "overlaps(_) needs a shape, or an object with x, y, width and height, but was given {graphic}"
    }
    // A figure that the program has built from several shapes counts as its box.
    def bounds = stage.make "rectangle"
    bounds.moveTo(graphic.x, graphic.y)
    bounds.resize(graphic.width, graphic.height)
    bounds
}

class canvasSized(dimensions: Point) -> DrawingCanvas {
    inherit components.component(stage.make "canvas") called "a canvas"
    element.resize(dimensions.x, dimensions.y)

    method add(graphic: Graphic) { graphic.addToCanvas(self) }
    method remove(graphic: Graphic) { graphic.removeFromCanvas }
    method clear { element.clear }
    method sendToFront(graphic: Graphic) { graphic.sendToFront }
    method sendToBack(graphic: Graphic) { graphic.sendToBack }
    method sendForward(graphic: Graphic) { graphic.sendForward }
    method sendBackward(graphic: Graphic) { graphic.sendBackward }

    // Every change is shown without being asked for, so these two have nothing to do.
    method startDrawing { }
    method notifyRedraw { }
}

// A shape's state is in its element and in the variables around it, so that no name of an heir can clash with it.
method figure(kind) called(name) at(corner: Point) on(first: DrawingCanvas) {
    def shape = stage.make(kind)
    shape.moveTo(corner.x, corner.y)
    shape.placeIn(first.element)
    var ink := black
    var edge := black
    var home := first
    object {
        use identityEquality

        method element { shape }
        method canvas { home }
        method x { shape.x }
        method y { shape.y }
        method location { shape.x @ shape.y }
        method moveTo(place: Point) { shape.moveTo(place.x, place.y) }
        method moveBy(dx: Number, dy: Number) { shape.moveTo(shape.x + dx, shape.y + dy) }
        method contains(place: Point) { shape.contains(place.x, place.y) }
        method overlaps(other) { shape.overlaps(elementOf(other)) }

        method color { ink }
        method color:=(colour: Color) {
            shape.colour := colours.packed(colour)
            ink := colour
        }
        method frameColor { if (shape.filled) then { edge } else { ink } }
        method frameColor:=(colour: Color) {
            // Puts a line around a filled shape. Any other is all frame.
            if (shape.filled) then {
                shape.outline := colours.packed(colour)
                edge := colour
            } else {
                self.color := colour
            }
        }
        method isVisible { shape.hidden.not }
        method visible:=(shown: Boolean) { shape.hidden := shown.not }

        method addToCanvas(target: DrawingCanvas) {
            shape.placeIn(target.element)
            home := target
        }
        method removeFromCanvas { shape.remove }
        method sendToFront { shape.sendToEnd 1 }
        method sendToBack { shape.sendToEnd(-1) }
        method sendForward { shape.sendPast 1 }
        method sendBackward { shape.sendPast(-1) }
        method notifyRedraw { }

        method asString { "{name} at {location}" }
    }
}

class box(kind) called(name) filled(isFilled) at(corner) size(dimensions: Point) on(paper) {
    inherit figure(kind) called(name) at(corner) on(paper)
    element.resize(dimensions.x, dimensions.y)
    element.filled := isFilled

    method width { element.width }
    method height { element.height }
    method size { element.width @ element.height }
    method width:=(pixels: Number) { element.resize(pixels, element.height) }
    method height:=(pixels: Number) { element.resize(element.width, pixels) }
    method size:=(newSize: Point) { element.resize(newSize.x, newSize.y) }
    method asString is override { "{name} at {location} of size {size}" }
}

class arc(name) filled(isFilled) at(corner) size(dimensions) from(first: Number) to(last: Number) on(paper) {
    inherit box "arc" called(name) filled(isFilled) at(corner) size(dimensions) on(paper)
    element.angle := first
    element.endAngle := last
}

class lineFrom(first) to(last: Point) on(paper) {
    inherit figure "line" called "a line" at(first) on(paper)
    element.resize(last.x - first.x, last.y - first.y)

    method start { location }
    method end { (element.x + element.width) @ (element.y + element.height) }
    method start:=(place: Point) { setEndPoints(place, end) }
    method end:=(place: Point) { setEndPoints(start, place) }
    method setEndPoints(newStart: Point, newEnd: Point) {
        element.moveTo(newStart.x, newStart.y)
        element.resize(newEnd.x - newStart.x, newEnd.y - newStart.y)
    }
    method asString is override { "a line from {start} to {end}" }
}

class textAt(corner) with(words) on(paper) {
    inherit figure "text" called "a text" at(corner) on(paper)
    element.text := words.asString
    element.fontSize := 14

    method contents { element.text }
    method contents:=(newWords) { element.text := newWords.asString }
    method width { element.width }
    method fontSize { element.fontSize }
    method fontSize:=(pixels: Number) { element.fontSize := pixels }
    method asString is override { "the text \"{contents}\" at {location}" }
}
