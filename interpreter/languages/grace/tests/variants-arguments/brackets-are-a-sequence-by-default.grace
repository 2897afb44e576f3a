print [4] // expect: [4]
