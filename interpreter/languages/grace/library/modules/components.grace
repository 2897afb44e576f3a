// The windows and controls of `objectdraw`.
import "native:stage" as stage

type Component = interface {
    element
    width -> Number
    height -> Number
    size
    onMouseClickDo(response) -> Done
    onMousePressDo(response) -> Done
    onMouseReleaseDo(response) -> Done
    onMouseMoveDo(response) -> Done
    onMouseDragDo(response) -> Done
    onMouseEnterDo(response) -> Done
    onMouseExitDo(response) -> Done
    onKeyTypeDo(response) -> Done
    onKeyPressDo(response) -> Done
    onKeyReleaseDo(response) -> Done
    isFlexible -> Boolean
    flexible:=(value: Boolean) -> Done
}

class eventFrom(origin) {
    method source { origin }
    method asString { "an event from {origin}" }
}

class mouseEventFrom(origin) at(place) {
    inherit eventFrom(origin)
    method at { place }
    method asString is override { "a mouse event at {place}" }
}

class keyEventFrom(origin) code(number) {
    inherit eventFrom(origin)
    method code { number }
    method asString is override { "a key event with code {number}" }
}

method tell(response) of(kind) in(origin) making(event) is confidential {
    stage.block(response) taking 1 for "on…Do(_)"
    origin.element.on(kind) do { x, y, code -> response.apply(event.apply(x @ y, code)) }
}

method tell(response) ofMouse(kind) in(origin) is confidential {
    tell(response) of(kind) in(origin) making { place, _ -> mouseEventFrom(origin) at(place) }
}

method tell(response) ofKey(kind) in(origin) is confidential {
    tell(response) of(kind) in(origin) making { _, code -> keyEventFrom(origin) code(code) }
}

method tell(response) of(kind) in(origin) is confidential {
    tell(response) of(kind) in(origin) making { _, _ -> eventFrom(origin) }
}

// A browser's names for events, each with the stage's.
def mouseKinds = dictionary [
    "click"::"click", "mousedown"::"press", "mouseup"::"release", "mousemove"::"move",
    "mouseover"::"enter", "mouseenter"::"enter", "mouseout"::"exit", "mouseleave"::"exit"
]
def keyKinds = dictionary ["keydown"::"keyPress", "keyup"::"keyRelease", "keypress"::"keyType"]
def inputKinds = ["focus", "blur", "change"]

method tell(response) ofNamed(kind: String) in(origin) is confidential {
    if (mouseKinds.containsKey(kind)) then {
        tell(response) ofMouse(mouseKinds.at(kind)) in(origin)
        if (kind == "mousemove") then { tell(response) ofMouse "drag" in(origin) }
    } elseif { keyKinds.containsKey(kind) } then {
        tell(response) ofKey(keyKinds.at(kind)) in(origin)
    } elseif { inputKinds.contains(kind) } then {
        tell(response) of(kind) in(origin)
    } else {
        def known = mouseKinds.keys ++ keyKinds.keys ++ inputKinds
        RequestError.raise "there is no event called \"{kind}\"; the events are {known}"
    }
}

class component(handle) called(name) {
    use identityEquality

    method element { handle }
    method width { handle.width }
    method height { handle.height }
    method size { handle.width @ handle.height }
    method isFlexible { handle.flexible }
    method flexible:=(value: Boolean) { handle.flexible := value }

    method onMouseClickDo(response) { tell(response) ofMouse "click" in(self) }
    method onMousePressDo(response) { tell(response) ofMouse "press" in(self) }
    method onMouseReleaseDo(response) { tell(response) ofMouse "release" in(self) }
    method onMouseMoveDo(response) { tell(response) ofMouse "move" in(self) }
    method onMouseDragDo(response) { tell(response) ofMouse "drag" in(self) }
    method onMouseEnterDo(response) { tell(response) ofMouse "enter" in(self) }
    method onMouseExitDo(response) { tell(response) ofMouse "exit" in(self) }
    method onKeyTypeDo(response) { tell(response) ofKey "keyType" in(self) }
    method onKeyPressDo(response) { tell(response) ofKey "keyPress" in(self) }
    method onKeyReleaseDo(response) { tell(response) ofKey "keyRelease" in(self) }

    method on(kind) do(response) { tell(response) ofNamed(kind) in(self) }
    method on(kind) withPointDo(response) { on(kind) do(response) }
    method on(kind) withKeyDo(response) { on(kind) do(response) }

    method asString { name }
}

class container(handle) called(name) holding(children) {
    inherit component(handle) called(name)

    method size is override { children.size }
    method isEmpty { children.isEmpty }
    method at(index: Number) { children.at(index) }
    method at(index: Number) put(child: Component) {
        children.at(index).element.remove
        child.element.placeIn(handle)
        children.at(index) put(child)
        children.do { each -> each.element.sendToEnd 1 }
    }
    method append(child: Component) {
        child.element.placeIn(handle)
        children.remove(child) ifAbsent { }
        children.addLast(child)
        done
    }
    method prepend(child: Component) {
        child.element.placeIn(handle)
        child.element.sendToEnd(-1)
        children.remove(child) ifAbsent { }
        children.addFirst(child)
        done
    }
    method do(action) { children.do(action) }
    method fold(combine) startingWith(initial) { children.fold(combine) startingWith(initial) }
    method arrangeHorizontal { handle.vertical := false }
    method arrangeVertical { handle.vertical := true }
}

class emptyContainer {
    inherit container(stage.make "container") called "a container" holding(list.empty)
}

class window(title: String) size(dimensions: Point) {
    inherit container(stage.make "window") called "an application" holding(list.empty)
    element.label := title
    element.resize(dimensions.x, dimensions.y)
    element.hidden := true
    element.placeOnScreen

    method windowTitle { element.label }
    method windowTitle:=(newTitle: String) { element.label := newTitle }
    method onMouse(kind) do(response) { on(kind) do(response) }
    method startApplication { element.hidden := false }
    method stopApplication { element.remove }
}

method windowAround(centre) size(dimensions) {
    // The components added before and after the centre make one row above it and one below.
    def above = emptyContainer
    def below = emptyContainer
    object {
        inherit window "" size(dimensions)
            alias appendRow(_) = append(_)
            alias prependRow(_) = prepend(_)
        self.arrangeVertical
        appendRow(centre)

        method canvas { centre }
        method append(child: Component) is override {
            appendRow(below)
            below.append(child)
        }
        method prepend(child: Component) is override {
            prependRow(above)
            above.prepend(child)
        }
    }
}

class labelled(kind) called(name) with(words: String) {
    inherit component(stage.make(kind)) called(name)
    element.label := words

    method label { element.label }
    method label:=(newLabel: String) { element.label := newLabel }
}

class input(kind) called(name) with(words) {
    inherit labelled(kind) called(name) with(words)

    method onFocusDo(response) { tell(response) of "focus" in(self) }
    method onBlurDo(response) { tell(response) of "blur" in(self) }
    method onChangeDo(response) { tell(response) of "change" in(self) }
}

class field(kind) with(words) {
    inherit input(kind) called "a text field" with(words)

    method text { element.text }
    method text:=(value: String) { element.text := value }
}

class numberField(words) {
    inherit input "numberField" called "a number field" with(words)

    method number { if (element.text.isEmpty) then { 0 } else { element.text.asNumber } }
    method number:=(value: Number) { element.text := value.asDebugString }
}

class choice(options: Iterable) with(words) {
    inherit input "choice" called "a choice" with(words)
    element.options := options.fold { lines, each -> "{lines}{each.asString.replace "\n" with " "}\n" } startingWith ""
    if (options.isEmpty.not) then { element.text := options.first.asString }

    method selected { element.text }
    method selected:=(option: String) { element.text := option }
}

class textBox(words) {
    inherit component(stage.make "textBox") called "a text box"
    element.text := words.asString

    method contents { element.text }
    method contents:=(newWords) { element.text := newWords.asString }
}

method audio(address: String) {
    def sound = stage.make "sound"
    sound.file := stage.media(address)
    sound.placeOnScreen
    var written := address
    var started := false
    object {
        method source { written }
        method source:=(newAddress: String) {
            sound.file := stage.media(newAddress)
            written := newAddress
        }
        method play {
            // A sound that was not loaded is silent, and over at once.
            sound.playing := sound.file.isEmpty.not
            started := true
        }
        method pause {
            sound.playing := false
            started := false
        }
        method isLooping { sound.looping }
        method looping:=(value: Boolean) { sound.looping := value }
        method isEnded { started && sound.playing.not }
        method asString { "the sound \"{written}\"" }
    }
}
