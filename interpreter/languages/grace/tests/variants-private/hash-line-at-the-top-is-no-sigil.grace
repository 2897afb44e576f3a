# method practice { week 2 }
print 1 // expect: 1
