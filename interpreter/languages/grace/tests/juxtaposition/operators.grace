#pragma juxtaposition
print 2 + 3 * 4 // expect: 20
print 2 + (3 * 4) // expect: 14
print 1 + 1 == 2 && true // expect: true
print 10 - -"abc".size // expect: 13
