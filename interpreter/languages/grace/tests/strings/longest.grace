print(("x" * 10000000).size) // expect: 10000000
("x" * 10000000) ++ "y" // expect error: too-large string
