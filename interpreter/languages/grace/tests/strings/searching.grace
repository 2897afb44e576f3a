def word = "banana"
print(word.indexOf "an") // expect: 2
print(word.indexOf "an" startingAt 3) // expect: 4
print(word.lastIndexOf "an") // expect: 4
print(word.lastIndexOf "b" startingAt 0) // expect: 0
print(word.indexOf "x" ifAbsent { "none" }) // expect: none
