def bank = object { var balance := 0 }
bank.balance := 5 // expect error: confidential-method writable
