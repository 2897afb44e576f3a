def primes = [2, 3, 5]
print "{primes.first} {primes.at 2} {primes.last} {primes.indexOf 5}" // expect: 2 3 5 3
print(primes.reversed ++ (7..8)) // expect: [5, 3, 2, 7, 8]
print(primes.at 1.5 ifAbsent { "none" }) // expect: none
print(primes.fourth) // expect error: too-few-elements 3
