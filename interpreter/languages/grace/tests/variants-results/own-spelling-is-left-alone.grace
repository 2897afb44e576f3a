def word = object { method subStringFrom(n) { n } }
print(word.subStringFrom 2) // expect: 2
