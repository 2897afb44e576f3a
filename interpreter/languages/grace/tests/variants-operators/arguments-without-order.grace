#pragma juxtaposition
#pragma operators left *; none + arguments
print 1 + 2 // expect error: ungrouped-operators marked `none`
print 1 - 2 // expect error: ungrouped-operators does not list
def a = 2 * abs 3 // expect error: request-not-at-head table
