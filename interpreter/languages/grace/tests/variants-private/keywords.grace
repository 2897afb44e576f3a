#pragma visibilityKeywords
class meter {
    public var reading: Number := 3
    private def rate = 2
    private var visits is readable := 0
    confidential method unit { "kWh" }
    private once method fee { 1 }
    public class dial{ method asString { "dial" } }
    confidential type Count = Number
    method bill { "{reading * rate + fee} for {unit}" }
}
class nightMeter {
    inherit meter
    private def rate = 100
    confidential method unit is override { "night kWh" }
}
def m = nightMeter
m.reading := 4
print(m.bill) // expect: 9 for night kWh
print "{m.visits} {m.dial}" // expect: 0 dial
try { m.unit } catch { e: NoSuchMethod -> print "hidden" } // expect: hidden
def public = 1
print(public) // expect: 1
