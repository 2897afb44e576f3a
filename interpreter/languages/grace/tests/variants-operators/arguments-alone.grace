#pragma operators left arguments // expect error: needs-pragma juxtaposition
print 1
