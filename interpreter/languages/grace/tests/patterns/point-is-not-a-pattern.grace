print(match (3@4) case { ==(3@4) -> "there" }) // expect: there
match (3@4) case { (3@4) -> "there" } // expect error: no-such-method `==` before it
