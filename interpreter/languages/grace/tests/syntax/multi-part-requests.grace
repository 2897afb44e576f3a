method join(a, b) with(glue) { "{a}{glue}{b}" }
method twice(n) plus(m) { n * 2 + m }
print(join("x", "y") with "-") // expect: x-y
print(twice 3 plus 1) // expect: 7
print(twice 3 plus 1 * 10) // expect: 70
