def n = 2
print "{n} + {n} = {n + n}" // expect: 2 + 2 = 4
print "{n}{n}" // expect: 22
print "<{"in" ++ "side"}>" // expect: <inside>
print "{if (n > 1) then { "many" } else { "one" }}" // expect: many
