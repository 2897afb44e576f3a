list.empty.append 1 // expect error: no-such-method add(_)
