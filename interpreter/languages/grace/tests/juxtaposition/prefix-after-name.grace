#pragma juxtaposition
def over = false
if !over then { print 1 } // expect error: prefix-after-name parentheses
