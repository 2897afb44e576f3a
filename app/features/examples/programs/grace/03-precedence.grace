// Precedence: the same numbers, grouped in different ways by the parse tree.
print(2 + 3 * 4)
print((2 + 3) * 4)

// Operators of one level group from the left.
print(20 - 8 - 2)
print(20 - (8 - 2))

// A named request binds tighter than any operator, even a minus sign.
print(9 + 16.sqrt)
print((9 + 16).sqrt)
print(-5.abs)

// Any other mixture needs parentheses. Try taking some away.
print(((7 % 2) == 1) && (7 > 5))
