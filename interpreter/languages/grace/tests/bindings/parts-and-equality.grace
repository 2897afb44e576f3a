def pair = "age"::3
print "{pair.key} {pair.value}" // expect: age 3
print(pair.asDebugString) // expect: "age"::3
print(pair == (binding.key "age" value 3)) // expect: true
print(pair == ("age"::4)) // expect: false
