// Blocks that run later, on the clock that animations use. Each request answers at once.
import "native:stage" as stage

type Timer = Number

// Animations have numbers on the stage too, and are not this module's to stop.
def waiting = set.empty

method after(milliseconds) do(block) -> Timer {
    // Applies `block` once, after the pause.
    stage.block(block) taking 0 for "after(_)do(_)"
    def started = stage.after(milliseconds) do {
        waiting.remove(started)
        block.apply
    }
    waiting.add(started)
    started
}

method every(milliseconds) do(block) -> Timer {
    // Applies `block` again and again, each time after the pause.
    def started = stage.every(milliseconds) do(stage.block(block) taking 0 for "every(_)do(_)")
    waiting.add(started)
    started
}

method stop(started) -> Done {
    // Cancels a timer, unless it is already over.
    if (waiting.contains(started)) then {
        waiting.remove(started)
        stage.cancel(started)
    }
}

method stopAll -> Done {
    waiting.do { each -> stage.cancel(each) }
    waiting.clear
    done
}
