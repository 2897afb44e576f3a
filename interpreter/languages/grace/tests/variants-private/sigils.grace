#pragma visibilitySigils
# def base = 10
class meter {
    + var reading := 3
    - def rate = 2
    # method unit { "kWh" }
    #method fee { 1 }
    + method bill {
        def total = base
            + reading * rate
            - fee
        "{total} for {unit}"
    }
}
class nightMeter {
    inherit meter
    - def rate = 100
    # method unit { "night kWh" }
}
print(nightMeter.bill) // expect: 15 for night kWh
try { meter.unit } catch { e: NoSuchMethod -> print "hidden" } // expect: hidden
def o = object { + def a = 1; # def b = 2; + method c { a + b } }
print(o.c) // expect: 3
