for ("a😀") do { c → print(c.ord) }
// expect: 97
// expect: 128512
def text = "😀a\U01f680a"
print "{text.size} {text.at 3} {text.substringFrom 2 to 3}" // expect: 4 🚀 a🚀
print "{text.indexOf "a" startingAt 3} {text.lastIndexOf "a" startingAt 3}" // expect: 4 2
