var n := 0
n = 1 // expect error: equals-for-assignment `:=`
n++ // expect error: foreign-update :=
n += 2 // expect error: foreign-update :=
print(n = 3) // expect error: equals-for-comparison `==`
print(n === 3) // expect error: foreign-operator `==`
print((n > 0) and (n < 3) or n) // expect error: foreign-operator `&&`
