def xs = [
    1,
    2
]
print(xs.fold { a, b ->
    a + b
} startingWith 0) // expect: 3
