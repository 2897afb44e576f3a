dialect "_typedTests"

def answer = 6 // expect error: type-required
