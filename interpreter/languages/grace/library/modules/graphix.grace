// Shapes whose properties are set in a chain of requests, and which appear or change when they are drawn.
// What a shape needs for itself is in the variables around it, so that no name of an heir can clash with it.
import "graphixScene" as sprites
import "native:stage" as stage

// As shares of a font's size: from the top of a line to its baseline, and from one line to the next.
def ascent = 0.9
def lineSpacing = 1.2

type Boxed is confidential = interface { width; height }
type Round is confidential = interface { radius }

method convertStrToNum(digits) -> Number { digits.asString.asNumber }

method roundTo(number: Number, digits: Number) -> Number {
    // Keeps this many digits after the point.
    (number * (10 ^ digits)).rounded / (10 ^ digits)
}

method create(across, down) {
    // A canvas of this width and height, which grows to hold its drawing.
    def scene = sprites.sceneSized(across, down)
    def timedEvents = set.empty
    def sounds = dictionary.empty
    var ticker := 0
    object {
        use identityEquality

        class addCircle { inherit circle(sprites.sprite "oval" in(scene)) called "a circle" }
        class addRectangle { inherit box(sprites.sprite "rectangle" in(scene)) called "a rectangle" sized(15, 15) }
        class addEllipse { inherit box(sprites.sprite "oval" in(scene)) called "an ellipse" sized(15, 15) }
        class addRoundRect { inherit roundRect(sprites.sprite "rectangle" in(scene)) }
        class addArc { inherit arc(sprites.sprite "arc" in(scene)) }
        class addPolyStar { inherit polyStar(sprites.sprite "polygon" in(scene)) }
        class addLine { inherit line(sprites.sprite "line" in(scene)) }
        class addCustomShape { inherit customShape(sprites.sprite "polygon" in(scene)) }
        class addText { inherit textOn(scene) }
        class addButton { inherit button(sprites.sprite "rectangle" in(scene)) }
        class addInputBox { inherit inputBoxOn(scene) }

        method drawall { list.withAll(scene.shapes).do { each -> each.draw } }
        method clear { scene.clear }

        method mouseLocation -> Point { scene.pointer }
        method onStageMouseDown:=(block) { scene.on "press" do(block) }
        method onStageMouseUp:=(block) { scene.on "release" do(block) }
        method onStageMouseMove:=(block) { scene.on "move" do(block) }
        method onMouseExit:=(block) { scene.on "exit" do(block) }
        method onMouseDownDo(block) { onStageMouseDown := block; self }
        method onMouseUpDo(block) { onStageMouseUp := block; self }
        method onMouseMoveDo(block: Procedure0) { onStageMouseMove := block; self }
        method onMouseExitDo(block: Procedure0) { onMouseExit := block; self }

        method after(milliseconds) do(block) {
            stage.block(block) taking 0 for "after(_)do(_)"
            def started = stage.after(milliseconds) do {
                timedEvents.remove(started)
                block.apply
            }
            timedEvents.add(started)
            done
        }
        method timedEvent(block: Procedure0, milliseconds) { after(milliseconds) do(block) }
        method clearTimedEvent {
            timedEvents.do { each -> stage.cancel(each) }
            timedEvents.clear
            done
        }

        method every(milliseconds) do(block) {
            stage.cancel(ticker)
            ticker := stage.every(milliseconds) do(stage.block(block) taking 0 for "every(_)do(_)")
        }
        method tickEvent(block: Procedure0, perSecond: Number) { every(1000 / perSecond) do(block) }
        method clearTicker { stage.cancel(ticker) }

        method play(name: String) {
            if (sounds.containsKey(name).not) then {
                def added = stage.make "sound"
                added.file := stage.sound(name)
                added.placeOnScreen
                sounds.at(name) put(added)
            }
            sounds.at(name).playing := sounds.at(name).file.isEmpty.not
        }

        method asString { "a graphix canvas" }
    }
}

class placedOn(scene) called(name) is confidential {
    use identityEquality
    var location: Point is public := 0@0
    scene.shapes.add(self)

    method at(place: Point) { location := place; self }
    method setLocation(place: Point) { location := place; self }
    method asString { "{name} at {location}" }
}

class coloredOn(scene) called(name) in(first) is confidential {
    inherit placedOn(scene) called(name)
    var color: String is public := first

    method colored(css: String) { color := css; self }
    method setColor(css: String) { color := css; self }
}

trait sizing is confidential {
    method width is required
    method height is required
    method width:=(pixels) is required
    method height:=(pixels) is required

    method size -> Point { width @ height }
    method size:=(extent: Point) { width := extent.x; height := extent.y }
    method setWidth(pixels) { width := pixels; self }
    method setHeight(pixels) { height := pixels; self }
    method setSize(extent: Point) { size := extent; self }
}

method figure(sprite) called(name) in(first) is confidential {
    def motions = sprites.motionQueue
    object {
        inherit coloredOn(sprite.scene) called(name) in(first)
        var fill: Boolean is public := false
        sprite.hitTest := { place -> contains(place) }

        method layOutFigure is confidential, required
        method showAtLocation is confidential { sprite.slideTo(location) }

        method filled(isFilled: Boolean) { fill := isFilled; self }
        method setFill(isFilled: Boolean) { fill := isFilled; self }

        method draw {
            sprite.item.paintWith(color)
            sprite.item.filled := fill
            layOutFigure
            sprite.raiseAt(location)
            sprite.scene.show(sprite.item)
            self
        }
        method drawAt(place: Point) { location := place; draw; self }
        method clear { sprite.erase }
        method moveBy(dx: Number, dy: Number) { location := location + (dx @ dy); showAtLocation }
        method visible -> Boolean { sprite.item.hidden.not }
        method visible:=(isShown: Boolean) { sprite.item.hidden := isShown.not }
        method setVisible(isShown: Boolean) { visible := isShown; self }

        method contains(place: Point) -> Boolean {
            if (sprite.isDrawn.not) then { layOutFigure }
            sprite.item.encloses(place.x, place.y)
        }

        method mouseLocation -> Point { sprite.scene.pointer }
        method onClick:=(block) { sprite.on "click" do(block) }
        method onMouseDown:=(block) { sprite.on "shapePress" do(block) }
        method onMouseUp:=(block) { sprite.on "shapeRelease" do(block) }
        method onMouseOver:=(block) { sprite.on "over" do(block) }
        method onPressMove:=(block) { sprite.on "drag" do(block) }
        method onClickDo(block) { onClick := block; self }
        method onMouseDownDo(block) { onMouseDown := block; self }
        method onMouseUpDo(block) { onMouseUp := block; self }
        method onMouseOverDo(block) { onMouseOver := block; self }
        method onPressMoveDo(block) { onPressMove := block; self }

        method tween {
            tweenIn(motions) from { location.x } showing { x -> location := x @ location.y; showAtLocation }
        }
    }
}

class tweenIn(motions) from(origin) showing(block) is confidential {
    method toX(x) { motions.slideFrom(origin) to(stage.finite(x) called "an x coordinate") showing(block); self }
    method wait(milliseconds) { motions.pause(stage.finite(milliseconds) called "a pause"); self }
    method asString { "a tween" }
}

class box(sprite) called(name) sized(across, down) is confidential {
    inherit box(sprite) called(name) sized(across, down) in "black"
}

class box(sprite) called(name) sized(across, down) in(first) is confidential {
    inherit figure(sprite) called(name) in(first)
    use sizing
    var width: Number is public := across
    var height: Number is public := down

    method layOutFigure is confidential {
        sprite.item.moveTo(location.x, location.y)
        sprite.item.resize(width, height)
    }
}

class roundRect(sprite) is confidential {
    inherit box(sprite) called "a rounded rectangle" sized(15, 15)
        alias layOutBox = layOutFigure
    var radius: Number is public := 2

    method setRadius(pixels) { radius := pixels; self }
    method layOutFigure is confidential {
        layOutBox
        sprite.item.cornerRadius := radius
    }
}

class circle(sprite) called(name) is confidential {
    inherit figure(sprite) called(name) in "black"
    var radius: Number is public := 15

    method setRadius(pixels) { radius := pixels; self }
    method layOutFigure is confidential {
        stage.finite(radius) called "a radius"
        sprite.item.moveTo(location.x - radius, location.y - radius)
        sprite.item.resize(2 * radius, 2 * radius)
    }
}

class arc(sprite) is confidential {
    inherit circle(sprite) called "an arc"
        alias layOutCircle = layOutFigure
    var startAngle: Number is public := 0
    var endAngle: Number is public := 180
    var anticlockwise: Boolean is public := false

    method setStartAngle(degrees) { startAngle := degrees; self }
    method setEndAngle(degrees) { endAngle := degrees; self }
    method setAnticlockwise(isReversed) { anticlockwise := isReversed; self }
    method layOutFigure is confidential {
        layOutCircle
        sprite.item.angle := if (anticlockwise) then { endAngle } else { startAngle }
        sprite.item.endAngle := if (anticlockwise) then { startAngle } else { endAngle }
    }
}

method polyStar(sprite) is confidential {
    var reach := 20
    object {
        inherit figure(sprite) called "a star" in "black"
        var sides: Number is public := 5
        var pointSize: Number is public := 2
        var angle: Number is public := -90

        method size -> Number { reach }
        method size:=(extent: Number | Point) {
            reach := if (Number.matches(extent)) then { extent } else { (extent.x + extent.y) / 2 }
        }
        method setSize(extent) { size := extent; self }
        method setSides(count) { sides := count; self }
        method setPointSize(share) { pointSize := share; self }
        method setAngle(degrees) { angle := degrees; self }
        method layOutFigure is confidential {
            def addVertex = { turns, distance ->
                def radians = (angle + 360 * turns / sides) * π / 180
                sprite.item.addVertex(distance * radians.cos, distance * radians.sin)
            }
            sprite.item.moveTo(location.x, location.y)
            sprite.item.clearVertices
            for (1..sides.ceiling) do { side ->
                addVertex.apply(side - 1, size)
                // With no points, it is a regular polygon of that many sides.
                if (pointSize ≠ 0) then { addVertex.apply(side - 0.5, size * (1 - pointSize)) }
            }
        }
    }
}

class line(sprite) is confidential {
    inherit figure(sprite) called "a line" in "black"
    var start: Point is public := 0@0
    var end: Point is public := 50@50

    method setStart(place: Point) { start := place; self }
    method setEnd(place: Point) { end := place; self }
    method layOutFigure is confidential {
        sprite.item.filled := false
        sprite.item.moveTo(location.x + start.x, location.y + start.y)
        sprite.item.resize(end.x - start.x, end.y - start.y)
    }
}

method customShape(sprite) is confidential {
    def vertices = list.empty
    object {
        inherit box(sprite) called "a custom shape" sized(10, 10)

        method addPoint(place: Point) { vertices.add(place); self }
        method layOutFigure is confidential {
            sprite.item.filled := true
            sprite.item.moveTo(location.x, location.y)
            sprite.item.clearVertices
            vertices.do { each -> sprite.item.addVertex(each.x, each.y) }
        }
    }
}

method itemsFor(words) in(font) is confidential {
    def lines = words.asString.split "\n"
    def items = (if (lines.isEmpty) then { [""] } else { lines }).map { each ->
        def item = stage.make "text"
        item.text := each
        item.writeIn(font)
        item
    }
    list.withAll(items)
}

method textOn(scene) is confidential {
    // One item for each line.
    var shown := list.empty
    object {
        inherit coloredOn(scene) called "a text" in "black"
        var content is public := "Set this text's content"
        var font: String is public := "12px Arial"

        method setContent(words) { content := words; self }
        method setFont(css: String) { font := css; self }
        method width -> Number { (itemsFor(content) in(font)).fold { most, each -> max(most, each.width) } startingWith 0 }
        method height -> Number {
            (itemsFor(content) in(font)).fold { sum, each -> sum + each.fontSize * lineSpacing } startingWith 0
        }
        method size -> Point { width @ height }

        method draw {
            def isFirstDraw = shown.isEmpty
            shown.do { each -> each.remove }
            shown := itemsFor(content) in(font)
            shown.keysAndValuesDo { row, item ->
                item.paintWith(color)
                item.moveTo(location.x, location.y + item.fontSize * (ascent + (row - 1) * lineSpacing))
                if (isFirstDraw.not) then { item.placeIn(scene.paper) }
                scene.show(item)
            }
            self
        }
        method clear { shown.do { each -> each.remove } }
    }
}

method button(sprite) is confidential {
    def scene = sprite.scene
    def plain = "#F5F5F5"
    var face := (box(sprites.sprite "rectangle" in(scene)) called "a rectangle" sized(40, 20) in(plain)).filled(true)
    var label := textOn(scene).setContent "button"
    repeat 2 times { scene.shapes.removeLast }

    // The face is given only what has changed in the button, so that it can also be styled by itself.
    var passedSize := 40@20
    var passedColor := plain
    object {
        inherit box(sprite) called "a button" sized(40, 20) in(plain)

        method buttonText { label.content }
        method buttonText:=(words) { label.content := words }
        method buttonShape { face }
        method buttonShape:=(shape) { face.clear; scene.disown(shape); face := shape }
        method textObj { label }
        method textObj:=(text) { label.clear; scene.disown(text); label := text }
        method setText(words) { buttonText := words; self }
        method setButtonText(words) { buttonText := words; self }
        method setShape(shape) { buttonShape := shape; self }
        method setButtonShape(shape) { buttonShape := shape; self }
        method setTextObj(text) { textObj := text; self }

        method layOutFigure is confidential {
            def isBoxed = Boxed.matches(face)
            if (isBoxed && (size ≠ passedSize)) then { face.size := size }
            if (color ≠ passedColor) then { face.color := color }
            if (fill) then { face.fill := true }
            passedSize := size
            passedColor := color
            def half = if (isBoxed) then { face.size / 2 } elseif { Round.matches(face) } then {
                face.radius @ face.radius
            } else { size / 2 }
            face.location := if (isBoxed) then { location } else { location + half }
            label.location := location + half - (label.size / 2)
        }
        method showLabel is confidential { if (sprite.isDrawn && visible) then { label.draw } else { label.clear } }
        method showAtLocation is confidential {
            def shift = location - sprite.anchor
            sprite.slideTo(location)
            face.moveBy(shift.x, shift.y)
            label.location := label.location + shift
            showLabel
        }

        method draw {
            layOutFigure
            sprite.raiseAt(location)
            face.visible := visible
            face.draw
            showLabel
            self
        }
        method clear { sprite.erase; face.clear; label.clear }
        method visible:=(isShown: Boolean) {
            sprite.item.hidden := isShown.not
            face.visible := isShown
            showLabel
            done
        }
        method contains(place: Point) -> Boolean {
            if (sprite.isDrawn.not) then { layOutFigure }
            face.contains(place)
        }
    }
}

method inputBoxOn(scene) is confidential {
    // The field is clear, and lies over a rectangle that a saved picture can show.
    def frame = stage.make "rectangle"
    def field = stage.make "textField"
    def enterKey = 13
    object {
        inherit placedOn(scene) called "an input box"
        use sizing
        var width: Number is public := 50
        var height: Number is public := 20
        var fontSize: Number is public := 14
        var fontFamily: String is public := "Arial"
        var fontColor: String is public := "black"
        var borderColor: String is public := "black"
        var backgroundColor: String is public := "white"

        method setFontSize(pixels) { fontSize := pixels; self }
        method setFontFamily(family) { fontFamily := family; self }
        method setFontColor(css) { fontColor := css; self }
        method setBorderColor(css) { borderColor := css; self }
        method setBackgroundColor(css) { backgroundColor := css; self }

        method value -> String { field.text }
        method value:=(words) { field.text := words.asString }
        method setValue(words) { value := words; self }
        method focus { field.focusRequests := field.focusRequests + 1; self }
        method onSubmit:=(block) {
            stage.block(block) taking 0 for "onSubmitDo(_)"
            field.stopListening
            field.on "keyPress" do { _, _, code -> if (code == enterKey) then { block.apply } }
        }
        method onSubmitDo(block) { onSubmit := block; self }

        method draw {
            frame.paintWith(borderColor)
            frame.outline := frame.colour
            frame.paintWith(backgroundColor)
            frame.filled := true
            field.paintWith(fontColor)
            field.writeIn "{fontSize}px {fontFamily}"
            [frame, field].do { item ->
                item.moveTo(location.x, location.y)
                item.resize(width, height)
                scene.show(item)
            }
            self
        }
        method destroy {
            frame.remove
            field.remove
            scene.disown(self)
        }
    }
}
