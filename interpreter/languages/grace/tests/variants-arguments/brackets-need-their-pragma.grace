print(max [4, 9]) // expect error: needs-pragma bracketArguments parentheses
