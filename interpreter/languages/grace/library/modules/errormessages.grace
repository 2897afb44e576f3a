// How a dialect's checker rejects a module.

// A complaint about a module's text. Raise it `with` a node or a range, and that place is blamed.
def SyntaxError is public = Exception.refine "SyntaxError"

method syntaxError(message: String) atRange(place) {
    // Stops the module before it runs, blaming `place`, which is a node or its `range`.
    SyntaxError.raise(message) with(place)
}
