def seen = dictionary [1::false, [1]::false]
print(seen.at 1 ifAbsent { true }) // expect: false
print(seen.at [1] ifAbsent { true }) // expect: false
