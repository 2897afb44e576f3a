def bank = object { method pay(amount) { amount } }
bank.pay(1, 2) // expect error: no-such-method takes 1 argument
