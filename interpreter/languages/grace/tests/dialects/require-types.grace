dialect "requireTypes"

method twice(action: Procedure1) -> Done { (1..2).do(action) }
def word: String = "typed"
twice { _ -> print(match(word) case { "typed" -> word } else { "" }) }
// expect: typed
// expect: typed
