#pragma colons
#pragma operators left + -; left * /
print: 1 + 2 * 3 // expect: 9
