def sum = 1 +
// A comment may sit at any depth.

    2
        // Even here.
print(sum) // expect: 3
