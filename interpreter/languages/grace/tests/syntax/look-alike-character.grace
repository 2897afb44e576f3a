print(5 – 3) // expect error: look-alike-character dash
