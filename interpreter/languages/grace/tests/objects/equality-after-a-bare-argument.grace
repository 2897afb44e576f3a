class card(rank) { }
print(card 1 == card 1) // expect error: no-such-method identityEquality
