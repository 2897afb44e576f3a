#pragma privat // expect warning: unknown-pragma `private`
print 1 // expect: 1
