list.add 1 // expect error: no-such-method list.empty
