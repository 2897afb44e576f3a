#pragma juxtaposition
#pragma operators right + arguments
method twice(n) { n * 2 }
print (1 + twice 3 + 1) // expect: 9
