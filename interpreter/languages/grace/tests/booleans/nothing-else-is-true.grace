print(true && 1) // expect error: not-a-boolean
