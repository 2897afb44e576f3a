#pragma juxtaposition
print [4, 5].at(1) // expect error: request-not-at-head `at` `print`
