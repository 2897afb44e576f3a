def three = 3
print three + 1 // expect error: argument-needs-parentheses
