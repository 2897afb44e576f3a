type Sized = interface { size -> Number }
method sizeOf(thing: Sized) { thing.size }
print(sizeOf "abc") // expect: 3
print(sizeOf [1, 2]) // expect: 2
print(sizeOf(object { def size is public = 7 })) // expect: 7
match (4) case { _: Sized -> print "sized" } else { print "not sized" } // expect: not sized
sizeOf(object { def size = 7 }) // expect error: type-mismatch `is public`
