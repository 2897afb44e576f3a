#pragma grace2016
method draw() on(paper) { paper }
draw() on(1, 2) // expect error: unknown-name
