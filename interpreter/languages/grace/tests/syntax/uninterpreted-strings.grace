print ‹{n} \n "q"› // expect: {n} \n "q"
def poem = ‹one
  two›
print(poem)
// expect: one
// expect:   two
