var chain := [0].map { n → n }
repeat 20000 times { chain := chain.map { n → n + 1 } ++ [] }
print(chain) // expect: [20000]
