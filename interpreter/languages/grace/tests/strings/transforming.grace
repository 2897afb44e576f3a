print("a.b.c".replace "." with "$&") // expect: a$&b$&c
print("a,,b".split ",") // expect: list [a, , b]
print("".split ",") // expect: list []
print("it's élan".capitalized) // expect: It's Élan
print("say \"hi\"\n".asDebugString) // expect: "say \"hi\"\n"
print("ab" << [1, 2]) // expect: ab12
print("abc".filter { c → c ≠ "b" }) // expect: ac
print("abc".map { c → c.ord }) // expect: [97, 98, 99]
