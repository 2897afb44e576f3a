#pragma grace2016
def ring = { print "ring" }
def buzz = { times -> print "buzz" }
def listeners = list.with(ring, buzz)
print(listeners.indexOf(buzz)) // expect: 2
print(listeners.remove(ring).contains(ring)) // expect: false
print(set.with(ring, ring, buzz).size) // expect: 2
