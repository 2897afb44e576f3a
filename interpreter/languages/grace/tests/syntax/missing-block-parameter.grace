for (1..3) do { print(n) } // expect error: block-parameters parameter
