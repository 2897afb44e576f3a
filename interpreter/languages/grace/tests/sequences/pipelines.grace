print((1..4).filter { n → n.isEven } >> list) // expect: list [2, 4]
print([1, 1] >> set) // expect: set [1]
print([3] >> [1, 2]) // expect: [1, 2, 3]
print(["a"::1] >> dictionary >> sequence) // expect: [a::1]
