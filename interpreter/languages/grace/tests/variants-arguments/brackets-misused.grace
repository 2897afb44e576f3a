#pragma bracketArguments
def xs = [1]
print(1 + 2) // expect error: argument-needs-brackets only group
print([1]) // expect error: argument-needs-brackets
print xs.size // expect error: argument-needs-brackets literal
print [xs.size []] // expect error: empty-brackets
print [1 2] // expect error: missing-comma
print [(xs.at) [1] ] // expect error: brackets-after-value
