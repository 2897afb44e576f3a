import "matrix" as m

def board = m.matrix⟦String⟧(2, 2).columns [ ["a", "c"], ["b", "d"] ]
print(board.addColumn ["x", "y"] at 2) // expect: matrix [[a, x, b], [c, y, d]]
print(board.deleteRow 1.addRow ["p", "q", "r"] at 2) // expect: matrix [[c, y, d], [p, q, r]]
print(board.atRow 3 column 1 ifAbsent { "off the board" }) // expect: off the board

method report(action) {
    try { action.apply } catch { problem -> print(problem.exception.name) }
}

report { board.replaceRowAt 1 with ["short"] } // expect: MatrixDimensionsError
report { board.replaceColumnAt 1 with ["s", 2] } // expect: TypeError
report { board.atRow 1 column 4 } // expect: BoundsError
report { m.matrix(-1, 2) } // expect: MatrixDimensionsError
print(board) // expect: matrix [[c, y, d], [p, q, r]]
