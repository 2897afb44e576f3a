#pragma bracketArguments
#pragma operators right -
print [10 - max [4, 2] - 3] // expect: 9
