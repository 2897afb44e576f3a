dialect "_passing"
if (false) then { print "no" } elseif { true } then { print "yes" } // expect: yes
print(match (2) case { 1 -> "one" } case { 2 -> "two" }) // expect: two
