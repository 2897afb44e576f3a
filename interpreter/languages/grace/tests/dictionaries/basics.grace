def ages = dictionary ["Ada"::36, "Bo"::7]
print(ages.at "Bo" put 8) // expect: dictionary [Ada::36, Bo::8]
print(ages.at "Cy" ifAbsent { 0 }) // expect: 0
print "{ages.keys} {ages.values}" // expect: [Ada, Bo] [36, 8]
print(ages ++ dictionary ["Ada"::1]) // expect: dictionary [Ada::1, Bo::8]
print(ages -- dictionary ["Ada"::1]) // expect: dictionary [Bo::8]
ages.at "ada" // expect error: no-such-key Ada
