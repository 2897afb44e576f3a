def n = 1
if n > 0: // expect error: colon-block braces
    print("more")
elif n < 0:
    print("less")
else:
    print("none")
