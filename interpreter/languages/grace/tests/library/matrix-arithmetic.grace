import "matrix" as m

def wide = m.matrix(2, 3).values(1..6)
print(wide.transpose) // expect: matrix [[1, 4], [2, 5], [3, 6]]
print(10 * wide - wide) // expect: matrix [[9, 18, 27], [36, 45, 54]]
print(wide / wide) // expect: matrix [[1, 1, 1], [1, 1, 1]]
print(wide.times(m.matrix(3, 1).values [1, 0, 2])) // expect: matrix [[7], [16]]
print(wide == m.matrix(3, 2).values(1..6)) // expect: false
print(wide.fold { sum, each -> sum + each } startingWith 0) // expect: 21
try { wide.times(wide) } catch { problem: m.MatrixDimensionsError -> print(problem.message) }
// expect: a 2 by 3 matrix can be multiplied only by one with 3 rows, not 2
