print(7 // 2) // expect error: unclosed-bracket comment truncated
