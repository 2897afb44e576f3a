#pragma operators * / // expect error: bad-operator-table starts with `*`
print 1
