print(good day") // expect error: unclosed-string opening
