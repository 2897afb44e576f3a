// A breach of a dialect's rules. Raise it `with` a node or a range, and that place is blamed.
def DialectError is public = Exception.refine "DialectError"
