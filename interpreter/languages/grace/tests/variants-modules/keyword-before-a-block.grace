def next = λ { n -> n + 1 } // expect error: proposed-spelling `λ` braces
