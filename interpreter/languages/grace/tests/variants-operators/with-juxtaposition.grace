#pragma juxtaposition
#pragma operators left *; left +
print 1 + 2 * 3 // expect: 7
