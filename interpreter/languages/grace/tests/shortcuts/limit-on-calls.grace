// Every mode runs out of calls at the same place, although some run these blocks in place.
var blocks := 0
method forEver { true.ifTrue { blocks := blocks + 1; true.ifTrue { blocks := blocks + 1; forEver } } }
try { forEver } catch { e -> print(blocks) } // expect: 166666
