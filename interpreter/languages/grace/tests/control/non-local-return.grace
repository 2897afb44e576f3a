method find(wanted) in(rows) {
    rows.do { row ->
        row.do { each -> if (each == wanted) then { return row } }
    }
    "nowhere"
}
print(find 3 in [[1, 2], [3, 4]]) // expect: [3, 4]
print(find 9 in [[1]]) // expect: nowhere
method escaped { { return 1 } }
try { escaped.apply } catch { e:ProgrammingError -> print "too late" } // expect: too late
