// The literal block after `ifAbsent` runs in place.
def ages = dictionary ["ann"::30, (1@2)::false]
method older(name) { (ages.at(name) ifAbsent { return "who?" }) + 1 }
print "{older "ann"} {older "cy"}" // expect: 31 who?
print(ages.at(1@2) ifAbsent { "missing" }) // expect: false
print(ages.at(2@1) ifAbsent { "missing" }) // expect: missing
print([5].at 2 ifAbsent { "ab".at 2 ifAbsent { "?" } }) // expect: b
print([5].indexOf 6 ifAbsent { "abc".indexOf "c" ifAbsent { 0 } }) // expect: 3

def own = object { method at(key) ifAbsent(action) { "{action.apply} {action.apply}" } }
print(own.at 1 ifAbsent { "twice" }) // expect: twice twice
(set [1]).at 1 ifAbsent { 0 } // expect error: no-such-method
