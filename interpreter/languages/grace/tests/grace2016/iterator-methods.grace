#pragma grace2016
def numbers = [1, 2, 3, 4].iterator
numbers.next
print(numbers.fold { a, b -> a + b } startingWith 0) // expect: 9
print(numbers.hasNext) // expect: false
"ab".iter.do { c -> print(c) }
// expect: a
// expect: b
def tens = (1..6).iterator.filter { n -> n.isEven }.map { n -> n * 10 }
print(tens.next) // expect: 20
print(tens.asList) // expect: list [40, 60]
tens.next // expect error: iterator-exhausted
