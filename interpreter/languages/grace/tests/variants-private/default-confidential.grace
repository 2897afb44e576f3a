#pragma defaultConfidential
class meter {
    def start = 1
    method rate { 2 }
    method cost is public { start + rate }
}
class dearMeter {
    inherit meter
    method rate { 9 + start }
}
print(dearMeter.cost) // expect: 11
dearMeter.rate // expect error: confidential-method
