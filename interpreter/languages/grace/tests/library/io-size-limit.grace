import "io" as io

method store(count) named(name) {
    def file = io.open(name, "w")
    file.write("x" * count)
    file.close
}

// The two names take one character each.
store 5000000 named "a"
store 4999998 named "b"
print "fits" // expect: fits
try { store 4999999 named "b" } catch { _: io.IoException -> print "too much" } // expect: too much
io.unlink "a"
store 4999999 named "b"
print "fits again" // expect: fits again
