// Shapes on a canvas, the mouse and keys, and controls.
import "standardBundle" as standardBundle
import "colours" as colours
import "components" as components
import "figures" as figures
import "random" as chance
import "native:stage" as stage

use standardBundle.open
use colours.greyedPrimaries

def frameRate is public = 60
def maxClickTime is public = 200

// Types

type Foreign = Unknown
type Procedure⟦T⟧ = Procedure1⟦T⟧
type Function⟦T, R⟧ = Function1⟦T, R⟧
type Color = colours.Color
type Component = components.Component
type Graphic = figures.Graphic
type DrawingCanvas = figures.DrawingCanvas
type Event = interface { source -> Component }
type MouseEvent = Event & interface { at -> Point }
type KeyEvent = Event & interface { code -> Number }
type Response = Procedure1⟦Event⟧
type MouseResponse = Procedure1⟦MouseEvent⟧
type KeyResponse = Procedure1⟦KeyEvent⟧

type Graphic2D = Graphic & interface {
    width -> Number
    height -> Number
    size -> Point
    width:=(pixels: Number) -> Done
    height:=(pixels: Number) -> Done
    size:=(dimensions: Point) -> Done
}

type Line = Graphic & interface {
    start -> Point
    end -> Point
    start:=(place: Point) -> Done
    end:=(place: Point) -> Done
    setEndPoints(start: Point, end: Point) -> Done
}

type Text = Graphic & interface {
    contents -> String
    contents:=(words: String) -> Done
    width -> Number
    fontSize -> Number
    fontSize:=(pixels: Number) -> Done
}

type Container = Component & interface {
    at(index: Number) -> Component
    at(index: Number) put(child: Component) -> Done
    append(child: Component) -> Done
    prepend(child: Component) -> Done
    do(action: Procedure1⟦Component⟧) -> Done
    arrangeHorizontal -> Done
    arrangeVertical -> Done
}

type Application = Container & interface {
    windowTitle -> String
    windowTitle:=(title: String) -> Done
    startApplication -> Done
    stopApplication -> Done
}

type GraphicApplication = Application & interface {
    canvas -> DrawingCanvas
    startGraphics -> Done
}

type Labeled = Component & interface {
    label -> String
    label:=(words: String) -> Done
}

type Input = Labeled & interface {
    onFocusDo(response: Response) -> Done
    onBlurDo(response: Response) -> Done
    onChangeDo(response: Response) -> Done
}

type Button = Labeled
type TextBox = Component & interface { contents -> String; contents:=(words: String) -> Done }
type TextField = Input & interface { text -> String; text:=(words: String) -> Done }
type NumberField = Input & interface { number -> Number; number:=(value: Number) -> Done }
type Choice = Input & interface { selected -> String; selected:=(option: String) -> Done }

type Audio = interface {
    source -> String
    source:=(address: String) -> Done
    play -> Done
    pause -> Done
    isLooping -> Boolean
    looping:=(value: Boolean) -> Done
    isEnded -> Boolean
}

// Chance and colour

method randomNumberFrom(low: Number) to(high: Number) -> Number { chance.between(low) and(high) }

method randomIntFrom(low: Number) to(high: Number) -> Number {
    chance.integerIn(low) to(high)
}

method randomColor -> Color {
    colours.r(randomIntFrom 0 to 255) g(randomIntFrom 0 to 255) b(randomIntFrom 0 to 255)
}

method ColorOutOfRange { colours.ColorOutOfRange }

def color is public = object {
    use colours.greyedPrimaries
    class r(redness: Number) g(greenness: Number) b(blueness: Number) -> Color {
        inherit colours.r(redness) g(greenness) b(blueness)
    }
    method random -> Color { randomColor }
    method asString { "color" }
}

method colorGen {
    // Another name for `color`, which stays in view where a shape's own `color` hides that one.
    color
}

// Windows

class applicationTitle(title: String) size(dimensions: Point) -> Application {
    // A window for components. It appears once `startApplication` is requested.
    inherit components.window(title) size(dimensions)
}

class graphicApplicationSize(dimensions: Point) -> GraphicApplication {
    // A window with a canvas. Inherit from it, override the mouse methods, and finish with `startGraphics`.
    inherit components.windowAround(drawingCanvasSize(dimensions)) size(dimensions)

    method onMouseClick(mouse: Point) -> Done { }
    method onMousePress(mouse: Point) -> Done { }
    method onMouseRelease(mouse: Point) -> Done { }
    method onMouseMove(mouse: Point) -> Done { }
    method onMouseDrag(mouse: Point) -> Done { }
    method onMouseEnter(mouse: Point) -> Done { }
    method onMouseExit(mouse: Point) -> Done { }

    method startGraphics -> Done {
        // Shows the window, and from now on requests the mouse methods.
        if (element.hidden.not) then { return }
        def pass = { kind, selector, action ->
            if (stage.hasOwn(self, selector)) then { canvas.element.on(kind) do { x, y, _ -> action.apply(x @ y) } }
        }
        pass.apply("click", "onMouseClick(_)", { place -> onMouseClick(place) })
        pass.apply("press", "onMousePress(_)", { place -> onMousePress(place) })
        pass.apply("release", "onMouseRelease(_)", { place -> onMouseRelease(place) })
        pass.apply("move", "onMouseMove(_)", { place -> onMouseMove(place) })
        pass.apply("drag", "onMouseDrag(_)", { place -> onMouseDrag(place) })
        pass.apply("enter", "onMouseEnter(_)", { place -> onMouseEnter(place) })
        pass.apply("exit", "onMouseExit(_)", { place -> onMouseExit(place) })
        startApplication
    }
}

class drawingCanvasSize(dimensions: Point) -> DrawingCanvas { inherit figures.canvasSized(dimensions) }

// Shapes

class framedRectAt(corner: Point) size(dimensions: Point) on(canvas: DrawingCanvas) -> Graphic2D {
    inherit figures.box "rectangle" called "a framed rectangle" filled(false) at(corner) size(dimensions) on(canvas)
}

class filledRectAt(corner: Point) size(dimensions: Point) on(canvas: DrawingCanvas) -> Graphic2D {
    inherit figures.box "rectangle" called "a filled rectangle" filled(true) at(corner) size(dimensions) on(canvas)
}

class framedOvalAt(corner: Point) size(dimensions: Point) on(canvas: DrawingCanvas) -> Graphic2D {
    inherit figures.box "oval" called "a framed oval" filled(false) at(corner) size(dimensions) on(canvas)
}

class filledOvalAt(corner: Point) size(dimensions: Point) on(canvas: DrawingCanvas) -> Graphic2D {
    inherit figures.box "oval" called "a filled oval" filled(true) at(corner) size(dimensions) on(canvas)
}

class framedArcAt(corner: Point) size(dimensions: Point) from(start: Number) to(end: Number) on(canvas: DrawingCanvas) {
    // Part of an oval. The angles are in degrees, clockwise from the right.
    inherit figures.arc "a framed arc" filled(false) at(corner) size(dimensions) from(start) to(end) on(canvas)
}

class filledArcAt(corner: Point) size(dimensions: Point) from(start: Number) to(end: Number) on(canvas: DrawingCanvas) {
    // A wedge of an oval. The angles are in degrees, clockwise from the right.
    inherit figures.arc "a filled arc" filled(true) at(corner) size(dimensions) from(start) to(end) on(canvas)
}

class drawableImageAt(corner: Point) size(dimensions: Point) url(address: String) on(canvas: DrawingCanvas) {
    // An image from one of the project's files.
    inherit figures.box "image" called "an image" filled(false) at(corner) size(dimensions) on(canvas)
    element.file := stage.media(address)
}

class lineFrom(first: Point) to(last: Point) on(canvas: DrawingCanvas) -> Line {
    inherit figures.lineFrom(first) to(last) on(canvas)
}

class lineFrom(first: Point) length(length: Number) direction(radians: Number) on(canvas: DrawingCanvas) -> Line {
    // The direction is anticlockwise from the right.
    inherit figures.lineFrom(first) to(first + ((length * radians.cos) @ (-length * radians.sin))) on(canvas)
}

class textAt(place: Point) with(words) on(canvas: DrawingCanvas) -> Text {
    // The point is the left end of the line that the letters stand on.
    inherit figures.textAt(place) with(words) on(canvas)
}

// Controls

class containerEmpty -> Container { inherit components.emptyContainer }

class emptyContainer -> Container { inherit containerEmpty }

class containerSize(across: Number, down: Number) -> Container {
    inherit components.emptyContainer
    element.resize(across, down)
}

class textBoxWith(words) -> TextBox { inherit components.textBox(words) }
class buttonLabeled(words: String) -> Button { inherit components.labelled "button" called "a button" with(words) }
class textFieldLabeled(words: String) -> TextField { inherit components.field "textField" with(words) }
class textFieldUnlabeled -> TextField { inherit components.field "textField" with "" }
class passwordFieldLabeled(words: String) -> TextField { inherit components.field "passwordField" with(words) }
class passwordFieldUnlabeled -> TextField { inherit components.field "passwordField" with "" }
class numberFieldLabeled(words: String) -> NumberField { inherit components.numberField(words) }
class numberFieldUnlabeled -> NumberField { inherit components.numberField "" }
class selectBoxOptionsFrom(options) labeled(words: String) -> Choice { inherit components.choice(options) with(words) }
class selectBoxOptionsFrom(options) -> Choice { inherit components.choice(options) with "" }
class menuWithOptions(options) labeled(words: String) -> Choice { inherit components.choice(options) with(words) }
class menuWithOptions(options) -> Choice { inherit components.choice(options) with "" }

method audioUrl(address: String) -> Audio {
    // A sound from one of the project's files.
    components.audio(address)
}
