import "_squares" as squares
def found is public = squares.asString
