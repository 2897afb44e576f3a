#pragma grace2016
def tally = object {
    inherits collectionFactory.trait<Number>
    method withAll(marks) { "{marks.size} marks" }
}
print(tally.with(7, 8, 9))
print(tally.empty)
// expect: 3 marks
// expect: 0 marks
