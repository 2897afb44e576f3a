#pragma bracketArguments
def xs = list [1, 2] // expect error: sequence-needs-brackets 2 arguments
def Top = 3
print [[Top]] // expect error: sequence-needs-brackets types
