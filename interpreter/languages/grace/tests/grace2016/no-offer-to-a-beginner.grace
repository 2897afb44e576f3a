method chime { "ding" }
print(chime()) // expect error: empty-parentheses
