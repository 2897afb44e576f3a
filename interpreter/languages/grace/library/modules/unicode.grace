// What Unicode says about a character. Where a character is wanted, the first of a longer string is used.
import "native:unicode" as database

method name(character: String) -> String {
    database.name(codeOf(character))
}

method lookup(wanted: String) -> String {
    def code = database.codeNamed(wanted.asUpper)
    if (code < 0) then { NoSuchObject.raise "no Unicode character is called {wanted.asDebugString}" }
    create(code)
}

method create(code: Number) -> String {
    if (code.isInteger.not || (code < 0) || (code > 16x10FFFF)) then {
        BoundsError.raise "a code point is a whole number from 0 to 1114111, and {code} is not"
    }
    database.character(code)
}

method category(character: String) -> String {
    // The two letters of the character's general category, such as "Lu" for an upper-case letter.
    database.category(codeOf(character))
}

method inCategory(character: String, wanted: String) -> Boolean {
    // Whether the character is in a category such as "Lu", or in a family of them such as "L".
    category(character).startsWith(wanted)
}

method isLetter(character: String) -> Boolean { inCategory(character, "L") }
method isNumber(character: String) -> Boolean { inCategory(character, "N") }
method isSeparator(character: String) -> Boolean { inCategory(character, "Z") }
method isControl(character: String) -> Boolean { inCategory(character, "C") }
method isSymbolMathematical(character: String) -> Boolean { inCategory(character, "Sm") }

method pattern(included: Collection) {
    // A pattern for the characters in any of these categories, or with any of these code points.
    pattern(included) not []
}

class pattern(included: Collection) not(excluded: Collection) {
    // As `pattern(_)`, but without the categories and code points in `excluded`.
    method matches(subject) {
        if (String.matches(subject).not || { subject.isEmpty }) then { return false }
        def fits = { each -> if (Number.matches(each)) then { each == codeOf(subject) } else { inCategory(subject, each) } }
        included.anySatisfy(fits) && { excluded.anySatisfy(fits).not }
    }

    method asString { "unicode.pattern {included} not {excluded}" }
}

method codeOf(character) is confidential {
    if (character.isEmpty) then { BoundsError.raise "the empty string has no character to look up" }
    database.code(character)
}
