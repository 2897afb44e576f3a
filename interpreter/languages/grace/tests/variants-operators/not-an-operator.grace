#pragma operators left := // expect error: bad-operator-table not a binary operator
print 1
