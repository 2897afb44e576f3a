var level := 0
method level:=(n) { } // expect error: declared-twice assignment
