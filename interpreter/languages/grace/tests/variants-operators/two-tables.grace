#pragma operators left +
#pragma operators right + // expect error: bad-operator-table only one
print 1
