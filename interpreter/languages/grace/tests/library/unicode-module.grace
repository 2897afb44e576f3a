import "unicode" as unicode

print(unicode.name "π") // expect: GREEK SMALL LETTER PI
print(unicode.name "😀") // expect: GRINNING FACE
print(unicode.name "\n") // expect: LINE FEED
print(unicode.lookup "section sign") // expect: §
print(unicode.create 16x263A) // expect: ☺
print [unicode.category "Ж", unicode.category "≤", unicode.isNumber "½"] // expect: [Lu, Sm, true]

def consonantOrDigit = unicode.pattern ["Ll", "N"] not("aeiou".map { each -> each.ord })
print("hi 5!".filter { each -> consonantOrDigit.matches(each) }) // expect: h5
