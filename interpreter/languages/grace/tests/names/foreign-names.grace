def xs = list [1]
print(this) // expect error: foreign-name self
print(xs[0]) // expect error: index-brackets xs.at(1)
print(len(xs)) // expect error: foreign-name size
print(1, 2) // expect error: wrong-argument-count string
print(random.between0And1) // expect error: not-imported
def twice = { n -> n * 2 }
twice(2) // expect error: not-a-method apply
