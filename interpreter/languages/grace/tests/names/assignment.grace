def limit = 1
limit := 2 // expect error: assignment-to-constant
method change(n) { n := 1 } // expect error: not-assignable parameter
fresh := 1 // expect error: undeclared-assignment var
