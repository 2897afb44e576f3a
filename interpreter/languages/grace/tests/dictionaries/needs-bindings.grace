dictionary [1, 2] // expect error: wrong-argument key::value
