def word = "cat"
print(word size) // expect error: missing-operator `word.size`
