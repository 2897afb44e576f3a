#pragma juxtaposition
method twice(n) { n * 2 }
def m = 1 + twice 3 // expect error: request-not-at-head operand
