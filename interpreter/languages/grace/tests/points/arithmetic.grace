def p = 3 @ 4
print(p + (1 @ 1)) // expect: (4@5)
print(2 * p) // expect: (6@8)
print(p.length) // expect: 5
print(p.norm) // expect: (0.6@0.8)
print(p.dot(2 @ 1)) // expect: 10
print(set [p, 3 @ 4].size) // expect: 1
print(Point.matches(p)) // expect: true
