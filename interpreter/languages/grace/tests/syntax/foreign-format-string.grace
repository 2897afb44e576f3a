print(f"sum {1 + 2}") // expect error: foreign-name `f`
