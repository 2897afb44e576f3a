// Patterns for searching text, in JavaScript's notation. Between ‹ and ›, a backslash needs no escape.
import "native:regularExpression" as engine

// Raised for a regular expression, or modifiers, that cannot be read.
def SyntaxError is public = ProgrammingError.refine "SyntaxError"

type MatchResult = interface {
    position -> Number
    group(index: Number) -> String
    whole -> String
}

method fromString(source: String) {
    // The regular expression that `source` spells.
    fromString(source) modifiers ""
}

class fromString(source: String) modifiers(letters: String) {
    // The regular expression that `source` spells. The letter `i` ignores case, and `m` lets `^` and `$` match at each line.
    def compiled = engine.compile(source) modifiers(letters) ifInvalid { reason -> SyntaxError.raise(reason) }

    method matches(subject) {
        String.matches(subject) && { compiled.find 1 in(subject).isEmpty.not }
    }

    method firstMatchingPosition⟦T⟧(text: String) ifNone(action: Function0) {
        def found = compiled.find 1 in(text)
        if (found.isEmpty) then { action.apply } else { found.first.first }
    }

    method firstMatchingString⟦T⟧(text: String) ifNone(action: Function0) {
        def found = compiled.find 1 in(text)
        if (found.isEmpty) then { action.apply } else { found.first.second }
    }

    method allMatches(text: String) {
        compiled.find(infinity) in(text).map { each -> matchResult(each) } >> sequence
    }

    method asString { "/{source}/{letters}" }
}

class matchResult(parts) is confidential {
    method position { parts.first }
    method whole { parts.second }

    method group(index: Number) {
        // What the parentheses of this number matched, or "" if they took no part.
        if (index.isInteger.not || (index < 0) || (index > (parts.size - 2))) then {
            BoundsError.raise "there is no group {index}: this regular expression has {parts.size - 2}"
        }
        parts.at(index + 2)
    }

    method asString { "{whole.asDebugString} at {position}" }
}
