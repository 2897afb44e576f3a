#pragma defaultPrivate
method topLevel { "public" }
class meter {
    var reading is readable := 0
    method unit { "kWh" }
    method rate is confidential { 2 }
    method use'(n) is public { reading := reading + n * rate }
    method asString is public { "{reading} {unit}" }
}
class smartMeter {
    inherit meter
    method unit is public { "joules" }
    method rate is override { 3 }
}
def m = smartMeter
m.use' 2
print(m) // expect: 6 kWh
print(m.reading) // expect: 6
print(interface { topLevel }.matches(self)) // expect: true
print(interface { rate }.matches(m)) // expect: false
m.reading := 0 // expect error: private-method meter
