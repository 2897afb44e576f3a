// Loops that pause between their rounds. Each request answers at once, so several can be under way together.
import "native:stage" as stage

type BoolBlock = Predicate0
type NumberBlock = Function0⟦Number⟧
type Procedure = Procedure0

type Animator = interface {
    while(condition) pausing(pauseTime) do(block)
    while(condition) pausing(pauseTime) do(block) finally(endBlock)
    while(condition) pauseVarying(timeBlock) do(block)
    for(elements) pausing(pauseTime) do(block)
    for(elements) pausing(pauseTime) do(block) finally(endBlock)
}

method while(condition) pausing(pauseTime) do(block) {
    // Applies `block` for as long as `condition` holds, with a pause in milliseconds after each round.
    while(condition) pausing(pauseTime) do(block) finally { }
}

method while(condition) pausing(pauseTime) do(block) finally(endBlock) {
    // Like `while(_)pausing(_)do(_)`, and then applies `endBlock`.
    stage.finite(pauseTime) called "a pause"
    loop(condition) pausing { pauseTime } do(block) finally(endBlock)
}

method while(condition) pauseVarying(timeBlock) do(block) {
    // Like `while(_)pausing(_)do(_)`, but asks `timeBlock` for the length of each pause.
    loop(condition) pausing(stage.block(timeBlock) taking 0 for "pauseVarying(_)") do(block) finally { }
}

method for(elements) pausing(pauseTime) do(block) {
    // Applies `block` to each of the elements, with a pause in milliseconds after each.
    for(elements) pausing(pauseTime) do(block) finally { }
}

method for(elements) pausing(pauseTime) do(block) finally(endBlock) {
    // Like `for(_)pausing(_)do(_)`, and then applies `endBlock`.
    def iterator = elements.iterator
    stage.block(block) taking 1 for "do(_)"
    while { iterator.hasNext } pausing(pauseTime) do { block.apply(iterator.next) } finally(endBlock)
}

method loop(condition) pausing(timeBlock) do(block) finally(endBlock) is confidential {
    stage.block(condition) taking 0 for "while(_)"
    stage.block(block) taking 0 for "do(_)"
    stage.block(endBlock) taking 0 for "finally(_)"
    def round = {
        if (condition.apply) then {
            block.apply
            stage.after(timeBlock.apply) do(round)
        } else (endBlock)
    }
    // The code that asked may not have finished making what the blocks use.
    stage.after 0 do(round)
    done
}
