print(3.downTo 1) // expect: [3, 2, 1]
print((3..1).isEmpty) // expect: true
print((1..3).reversed == [3, 2, 1]) // expect: true
print((1..3).hash == [1, 2, 3].hash) // expect: true
print((1..1e12).contains 123456789012) // expect: true
list(1..1e12) // expect error: too-large
