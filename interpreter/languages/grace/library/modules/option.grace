// A value that may be missing. An option is also a sequence of one element or none.
import "collections" as collections

// Raised by requesting the `value` of an empty option.
def ValueError is public = ProgrammingError.refine "ValueError"

type Option⟦T⟧ = Collection⟦T⟧ & interface {
    value -> T
    valueIfEmpty⟦U⟧(action: Function0⟦U⟧) -> T | U
    isFull -> Boolean
    isEmpty -> Boolean
    ifFull⟦U⟧(fullAction: Function1⟦T, U⟧) ifEmpty(emptyAction: Function0⟦U⟧) -> U
    ifEmpty⟦U⟧(emptyAction: Function0⟦U⟧) ifFull(fullAction: Function1⟦T, U⟧) -> U
    ifFull(action: Procedure1⟦T⟧) -> Done
    ifEmpty(action: Procedure0) -> Done
}

method full⟦T⟧(contents: T) {
    optionOf [contents]
}

method empty⟦T⟧ {
    optionOf []
}

class optionOf(held) is confidential {
    use collections.indexable
        exclude ≠(_)
    use equality

    method isFull { held.isEmpty.not }

    method value {
        valueIfEmpty { ValueError.raise "an empty option has no value" }
    }

    method valueIfEmpty⟦U⟧(action) {
        held.at 1 ifAbsent(action)
    }

    method ifFull⟦U⟧(fullAction) ifEmpty(emptyAction) {
        // The result of applying `fullAction` to the contents, or of `emptyAction` if there are none.
        if (isFull) then { fullAction.apply(held.first) } else { emptyAction.apply }
    }

    method ifEmpty⟦U⟧(emptyAction) ifFull(fullAction) { ifFull(fullAction) ifEmpty(emptyAction) }
    method ifFull(action) { held.do(action) }

    method ifEmpty(action) {
        if (held.isEmpty) then { action.apply }
        done
    }

    method iterator { held.iterator }
    method size { held.size }
    method at(index) { held.at(index) }
    method reversed { self }
    method ++ (other) { held ++ other }
    method == (other) { held == other }
    method hash { held.hash }
    method asString { if (isFull) then { "option.full({value})" } else { "option.empty" } }
    method asDebugString { if (isFull) then { "option.full({value.asDebugString})" } else { "option.empty" } }
}
