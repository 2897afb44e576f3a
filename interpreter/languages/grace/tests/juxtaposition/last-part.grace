#pragma juxtaposition
def xs = [4, 5]
def i = 1
def found = xs.contains xs.at // expect error: no-such-method
    i // expect warning: last-part-without-argument `i`
