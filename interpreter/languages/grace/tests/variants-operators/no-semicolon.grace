#pragma operators left * left + // expect error: bad-operator-table semicolon
print 1
