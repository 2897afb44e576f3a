#pragma operators left <=; left ≤ // expect error: bad-operator-table already
print 1
