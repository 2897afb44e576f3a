// Two-dimensional matrices. Rows and columns count from 1, and as a collection a matrix is read row by row.
import "collections" as collections

// Raised when the sizes of matrices, rows or columns do not fit together.
def MatrixDimensionsError is public = ProgrammingError.refine "MatrixDimensionsError"

type MatrixFactory⟦T⟧ = interface {
    zeros -> Matrix⟦Number⟧
    rows(lines: Collection⟦Collection⟦T⟧⟧) -> Matrix⟦T⟧
    columns(lines: Collection⟦Collection⟦T⟧⟧) -> Matrix⟦T⟧
    value(element: T) -> Matrix⟦T⟧
    values(elements: Collection⟦T⟧) -> Matrix⟦T⟧
}

type Matrix⟦T⟧ = Collection⟦T⟧ & interface {
    numRows -> Number
    numColumns -> Number
    atRow(r: Number) column(c: Number) -> T
    atRow(r: Number) column(c: Number) ifAbsent(action: Function0) -> T
    atRow(r: Number) column(c: Number) put(element: T) -> Matrix⟦T⟧
    row(r: Number) -> Sequence⟦T⟧
    column(c: Number) -> Sequence⟦T⟧
    rows -> Sequence⟦Sequence⟦T⟧⟧
    columns -> Sequence⟦Sequence⟦T⟧⟧
    values -> Sequence⟦T⟧
    + (other: Matrix⟦T⟧) -> Matrix⟦T⟧
    - (other: Matrix⟦T⟧) -> Matrix⟦T⟧
    * (other) -> Matrix⟦T⟧
    / (other) -> Matrix⟦T⟧
    transpose -> Matrix⟦T⟧
    times(other: Matrix⟦T⟧) -> Matrix⟦T⟧
    reshapeWithNumRows(r: Number) numColumns(c: Number) -> Matrix⟦T⟧
    reshapeWithNumRows(r: Number) numColumns(c: Number) additionalValues(more: Collection⟦T⟧) -> Matrix⟦T⟧
    addRow(line: Collection⟦T⟧) at(r: Number) -> Matrix⟦T⟧
    addColumn(line: Collection⟦T⟧) at(c: Number) -> Matrix⟦T⟧
    deleteRow(r: Number) -> Matrix⟦T⟧
    deleteColumn(c: Number) -> Matrix⟦T⟧
    replaceRowAt(r: Number) with(line: Collection⟦T⟧) -> Matrix⟦T⟧
    replaceColumnAt(c: Number) with(line: Collection⟦T⟧) -> Matrix⟦T⟧
    copy -> Matrix⟦T⟧
}

class matrix⟦T⟧(height: Number, width: Number) {
    // Makes matrices with `height` rows and `width` columns: `matrix(2, 3).zeros`.
    requireDimensions(height, width)

    method zeros { value 0 }

    method value(element) {
        // A matrix with `element` in every place.
        values((1..(height * width)).map { _ -> element })
    }

    method values(elements: Collection) {
        // A matrix filled row by row from `elements`.
        grid⟦T⟧(height, width) holding(elements)
    }

    method withAll(elements: Collection) { values(elements) }

    method rows(lines: Collection) {
        // A matrix with these rows.
        values(joined(lines) count(height) length(width) called "row")
    }

    method columns(lines: Collection) {
        // A matrix with these columns.
        grid⟦T⟧(width, height) holding(joined(lines) count(width) length(height) called "column").transpose
    }

    method asString { "a maker of {height} by {width} matrices" }
}

method empty⟦T⟧ {
    // A matrix with no rows and no columns.
    grid⟦T⟧(0, 0) holding []
}

method with⟦T⟧(element) {
    // A matrix with one row and one column.
    grid⟦T⟧(1, 1) holding [element]
}

class grid⟦T⟧(firstHeight, firstWidth) holding(firstElements) is confidential {
    use collections.collection

    var numRows is readable
    var numColumns is readable
    var cells
    become(firstHeight, firstWidth) holding(firstElements)

    method become(height, width) holding(elements) is confidential {
        // Nothing changes until every check has passed.
        requireDimensions(height, width)
        def checked = list.empty
        elements.do { element: T -> checked.add(element) }
        if (checked.size ≠ (height * width)) then {
            MatrixDimensionsError.raise "a {height} by {width} matrix needs {height * width} values, not {checked.size}"
        }
        numRows := height
        numColumns := width
        cells := checked
        self
    }

    method becomeRows(lines) is confidential {
        become(lines.size, numColumns) holding(joined(lines) count(lines.size) length(numColumns) called "row")
    }

    method becomeColumns(lines) is confidential {
        become(numRows, lines.size) holding(matrix(numRows, lines.size).columns(lines).values)
    }

    method cellAt(r, c) is confidential {
        require(r) within(numRows) called "row"
        require(c) within(numColumns) called "column"
        (r - 1) * numColumns + c
    }

    method size { cells.size }
    method iterator { cells.iterator }
    method values { sequence(cells) }
    method atRow(r: Number) column(c: Number) { cells.at(cellAt(r, c)) }

    method atRow(r: Number) column(c: Number) ifAbsent(action) {
        if (fits(r) within(numRows) && fits(c) within(numColumns)) then { atRow(r) column(c) } else { action.apply }
    }

    method atRow(r: Number) column(c: Number) put(element: T) {
        cells.at(cellAt(r, c)) put(element)
        self
    }

    method row(r: Number) {
        require(r) within(numRows) called "row"
        (1..numColumns).map { c -> cells.at((r - 1) * numColumns + c) } >> sequence
    }

    method column(c: Number) {
        require(c) within(numColumns) called "column"
        (1..numRows).map { r -> cells.at((r - 1) * numColumns + c) } >> sequence
    }

    method rows { (1..numRows).map { r -> row(r) } >> sequence }
    method columns { (1..numColumns).map { c -> column(c) } >> sequence }

    method + (other: Matrix) { combinedWith(other) by { a, b -> a + b } }
    method - (other: Matrix) { combinedWith(other) by { a, b -> a - b } }

    method * (other) {
        // Multiplies place by place, or by one value throughout. For the matrix product, see `times(_)`.
        combinedWith(other) by { a, b -> a * b }
    }

    method / (other) { combinedWith(other) by { a, b -> a / b } }

    method reverseTimesNumber(factor: Number) {
        // A number requests this when it is multiplied by a matrix.
        self * factor
    }

    method combinedWith(other) by(operation) is confidential {
        def results = list.empty
        if (Matrix.matches(other).not) then {
            cells.do { each -> results.add(operation.apply(each, other)) }
        } elseif { (other.numRows == numRows) && (other.numColumns == numColumns) } then {
            for (cells) and (other.values) do { mine, theirs -> results.add(operation.apply(mine, theirs)) }
        } else {
            MatrixDimensionsError.raise "the matrices must be the same shape, but are {shapeOf(self)} and {shapeOf(other)}"
        }
        grid⟦T⟧(numRows, numColumns) holding(results)
    }

    method times(other: Matrix) {
        if (numColumns ≠ other.numRows) then {
            MatrixDimensionsError.raise "a {shapeOf(self)} matrix can be multiplied only by one with {numColumns} rows, not {other.numRows}"
        }
        def sums = list.empty
        def otherColumns = other.columns
        rows.do { across ->
            otherColumns.do { down ->
                sums.add(across.indices.fold { sum, k -> sum + across.at(k) * down.at(k) } startingWith 0)
            }
        }
        grid⟦T⟧(numRows, other.numColumns) holding(sums)
    }

    method transpose {
        grid⟦T⟧(numColumns, numRows) holding(joined(columns) count(numColumns) length(numRows) called "column")
    }

    method reshapeWithNumRows(r: Number) numColumns(c: Number) { become(r, c) holding(cells) }

    method reshapeWithNumRows(r: Number) numColumns(c: Number) additionalValues(more: Collection) {
        become(r, c) holding(cells.copy.addAll(more))
    }

    method addRow(line: Collection) at(r: Number) {
        require(r) within(numRows + 1) called "row"
        becomeRows(list(rows).insert(line) at(r))
    }

    method addColumn(line: Collection) at(c: Number) {
        require(c) within(numColumns + 1) called "column"
        becomeColumns(list(columns).insert(line) at(c))
    }

    method deleteRow(r: Number) {
        require(r) within(numRows) called "row"
        becomeRows(without(r) from(rows))
    }

    method deleteColumn(c: Number) {
        require(c) within(numColumns) called "column"
        becomeColumns(without(c) from(columns))
    }

    method replaceRowAt(r: Number) with(line: Collection) {
        require(r) within(numRows) called "row"
        becomeRows(list(rows).at(r) put(line))
    }

    method replaceColumnAt(c: Number) with(line: Collection) {
        require(c) within(numColumns) called "column"
        becomeColumns(list(columns).at(c) put(line))
    }

    method ++ (more: Collection) {
        // A new matrix, with `more` as further rows.
        def elements = cells.copy.addAll(more)
        if (elements.size == size) then { return copy }
        if ((numColumns == 0) || { (elements.size % numColumns) ≠ 0 }) then {
            MatrixDimensionsError.raise "{elements.size - size} values do not make whole rows of {numColumns}"
        }
        grid⟦T⟧(elements.size / numColumns, numColumns) holding(elements)
    }

    method copy { grid⟦T⟧(numRows, numColumns) holding(cells) }

    method == (other) {
        Matrix.matches(other) && { (shapeOf(self) == shapeOf(other)) && { cells == other.values } }
    }

    method ≠ (other) { (self == other).not }
    method asString { "matrix {rows}" }
    method asDebugString { "matrix {rows.asDebugString}" }
}

method shapeOf(subject) is confidential { "{subject.numRows} by {subject.numColumns}" }

method fits(index) within(limit) is confidential { index.isInteger && (index ≥ 1) && (index ≤ limit) }

method require(index) within(limit) called(noun) is confidential {
    if (fits(index) within(limit).not) then { BoundsError.raise "{noun} {index} is not in the range 1..{limit}" }
}

method requireDimensions(height, width) is confidential {
    if ([height, width].anySatisfy { each -> fits(each + 1) within(infinity).not }) then {
        MatrixDimensionsError.raise "a matrix cannot be {height} by {width}; each must be a whole number, 0 or more"
    }
}

method without(index) from(lines) is confidential {
    def rest = list(lines)
    rest.removeAt(index)
    rest
}

method joined(lines) count(wantedCount) length(wantedLength) called(noun) is confidential {
    def given = lines.map { line -> sequence(line) } >> sequence
    // A single row or column may be written either way round, since there is no doubt about its order.
    if ((wantedLength == 1) && (given.size == 1) && { given.first.size == wantedCount }) then { return given.first }
    if (given.size ≠ wantedCount) then {
        MatrixDimensionsError.raise "the number of {noun}s must be {wantedCount}, not {given.size}"
    }
    def elements = list.empty
    given.do { line ->
        if (line.size ≠ wantedLength) then {
            MatrixDimensionsError.raise "each {noun} must have size {wantedLength}, but {line} has size {line.size}"
        }
        elements.addAll(line)
    }
    elements
}
