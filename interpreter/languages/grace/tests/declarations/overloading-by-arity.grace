method size { 0 }
method size(a) { 1 }
method size(a, b) { 2 }
method size(a) and(b) { 3 }
print [size, size 0, size(0, 0), size 0 and 0] // expect: [0, 1, 2, 3]
