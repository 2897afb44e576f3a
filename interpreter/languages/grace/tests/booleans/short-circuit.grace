print(false && { print "never" }) // expect: false
print(true || { print "never" }) // expect: true
def later = { 1 < 2 }
print(true && later) // expect: true
print(true.ifTrue { "yes" } ifFalse { "no" }) // expect: yes
