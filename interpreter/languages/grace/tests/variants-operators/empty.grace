#pragma operators // expect error: bad-operator-table followed by a table
print 1
