[1].do { (x) -> print(x) } // expect error: bad-block-parameter { x -> … }
