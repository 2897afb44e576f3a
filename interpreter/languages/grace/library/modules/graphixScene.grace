// What `graphix` keeps out of sight: what has been drawn, which shape an event is for, and the queue of a tween.
import "native:stage" as stage

// A shape that flies off must not stretch the canvas until the rest is too small to see.
def mostGrowthForMotion = 1000

def slideMilliseconds = 250
def framesPerSlide = 20

// The stage's events from which each kind of handler is served.
def sources = dictionary [
    "press"::["press"], "release"::["release"], "move"::["move", "drag"], "exit"::["exit"],
    "shapePress"::["press"], "shapeRelease"::["press", "release"], "click"::["press", "release"],
    "drag"::["press", "release", "drag"], "over"::["move", "drag", "exit"]
]

class responder {
    use identityEquality
    def handlers is public = dictionary.empty
    method tell(kind) { if (handlers.containsKey(kind)) then { handlers.at(kind).apply } }
}

def nobody = responder

class sceneSized(across, down) {
    def paper is public = stage.make "canvas"
    var shapes is readable := list.empty
    var pointer is readable := 0@0

    // Each draw takes the next number, so a sprite is on the canvas if its number is above `clearedAt`.
    var draws is public := 0
    var clearedAt is readable := 0

    def background = responder
    def targets = list.empty
    def heard = set.empty
    var pressed := nobody
    var hovered := nobody

    def window = stage.make "window"
    paper.resize(max(1, stage.finite(across) called "a width"), max(1, stage.finite(down) called "a height"))
    paper.placeIn(window)
    window.placeOnScreen

    method disown(part) { shapes := list.withAll(shapes.filter { each -> part ≠ each }) }

    method clear {
        paper.clear
        paper.stopListening
        shapes := list.empty
        clearedAt := draws
        background.handlers.clear
        targets.do { each -> each.handlers.clear }
        targets.clear
        heard.clear
        done
    }

    method show(item) {
        if (item.isIn(paper)) then { paper.growToHold(item) upTo(mostGrowthForMotion) } else { paper.growToHold(item) }
        item.placeIn(paper)
    }

    method on(kind) do(action) { on(kind) of(background) do(action) }

    method on(kind) of(target) do(action) {
        stage.block(action) taking 0 for "on…Do(_)"
        if ((target ≠ background) && target.handlers.isEmpty) then { targets.add(target) }
        target.handlers.at(kind) put(action)
        sources.at(kind).do { event ->
            if (heard.contains(event).not) then {
                heard.add(event)
                paper.on(event) do { x, y, _ -> dispatch(event) at(x @ y) }
            }
        }
    }

    method frontmostAt(place) is confidential {
        // A shape with no handler lets the event through, so a label does not shield what it is written on.
        var found := nobody
        var highest := clearedAt
        targets.do { each ->
            if ((each.depth > highest) && { each.isHitAt(place) }) then {
                found := each
                highest := each.depth
            }
        }
        found
    }

    method dispatch(event) at(place) is confidential {
        pointer := place
        def under = if (event == "exit") then { nobody } else { frontmostAt(place) }
        def held = pressed
        if (event == "press") then {
            pressed := under
            background.tell "press"
            under.tell "shapePress"
        } elseif { event == "release" } then {
            pressed := nobody
            background.tell "release"
            (if (held == nobody) then { under } else { held }).tell "shapeRelease"
            if (held == under) then { held.tell "click" }
        } else {
            def hasEntered = under ≠ hovered
            hovered := under
            background.tell(if (event == "exit") then { "exit" } else { "move" })
            if (hasEntered) then { under.tell "over" }
            if (event == "drag") then { held.tell "drag" }
        }
    }
}

class sprite(kind) in(home) {
    inherit responder
    def scene is public = home
    def item is public = stage.make(kind)
    var depth is readable := 0
    var hitTest is public

    // The shape's location as it is shown, which is behind the shape's own until the next draw.
    var anchor is readable := 0@0

    method isDrawn { depth > scene.clearedAt }
    method isHitAt(place) { item.hidden.not && { hitTest.apply(place) } }
    method on(event) do(action) { scene.on(event) of(self) do(action) }

    method raiseAt(place) {
        anchor := place
        scene.draws := scene.draws + 1
        depth := scene.draws
    }

    method slideTo(place) {
        item.moveTo(item.x + place.x - anchor.x, item.y + place.y - anchor.y)
        anchor := place
        if (item.isIn(scene.paper)) then { scene.paper.growToHold(item) upTo(mostGrowthForMotion) }
    }

    method erase {
        depth := 0
        item.remove
    }
}

class motionQueue {
    // The first of these is under way, and requests `advance` when it is over.
    def motions = list.empty

    method pause(milliseconds) { enqueue { stage.after(milliseconds) do { advance } } }

    method slideFrom(origin) to(goal) showing(action) {
        enqueue { frame 1 from(origin.apply) to(goal) showing(action) }
    }

    method frame(count) from(start) to(goal) showing(action) is confidential {
        stage.after(slideMilliseconds / framesPerSlide) do {
            def isLast = count == framesPerSlide
            action.apply(if (isLast) then { goal } else { start + (goal - start) * count / framesPerSlide })
            if (isLast) then { advance } else { frame(count + 1) from(start) to(goal) showing(action) }
        }
    }

    method enqueue(motion) is confidential {
        motions.addLast(motion)
        if (motions.size == 1) then { motion.apply }
    }

    method advance is confidential {
        motions.removeFirst
        if (motions.isEmpty.not) then { motions.first.apply }
    }
}
