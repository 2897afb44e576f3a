def word = "lantern"
print(word.substringFrom 2 to 4) // expect: ant
print(word.substringFrom 4 size 99) // expect: tern
print((word.substringFrom 8).isEmpty) // expect: true
print((word.substringFrom 3 to (-1)).isEmpty) // expect: true
word.substringFrom 9 // expect error: index-out-of-bounds 9
