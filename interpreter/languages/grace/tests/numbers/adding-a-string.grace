print(1 + "2") // expect error: wrong-argument ++ asNumber
