def xs = [4, 5]
print(xs[0]) // expect error: index-brackets `xs.at(1)`
