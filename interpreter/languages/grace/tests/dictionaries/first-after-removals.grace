def waiting = set [1, 2, 3]
print(waiting.first) // expect: 1
waiting.remove 1
waiting.add 1
waiting.remove 3
print(waiting.first) // expect: 2
waiting.remove 2
print(waiting.first) // expect: 1
waiting.remove 1
waiting.add 4
print(waiting.first) // expect: 4
waiting.clear.add 5
print(waiting.first) // expect: 5

def table = dictionary ["a"::1, "b"::(1@1), "c"::false, "d"::1]
print "{table.keys.contains "a"} {table.keys.contains 1} {table.values.contains 1}" // expect: true false true
table.removeAllValues [1, 1@1]
print "{table.first} {table.keys.first} {table.bindings.first}" // expect: false c c::false
table.at(2@2) put 0
print(table.keys.contains(2@2)) // expect: true
table.clear.keys.first // expect error: too-few-elements
