#pragma grace2016
var count := 100
def colour = "outer"
method describe(x) { "outer {x}" }
class tally.new {
    var count is public := 0
    var step is public := 1
    method describe(x) { "inherited {x}" }
    method max(a, b) { "inherited max" }
}
class blank.new { }
method make(maker) {
    var step := 50
    def made = object {
        inherits maker.new
        method report {
            count := count + 1
            step := step + 1
            "{describe(count)} {step} {max(1, 2)} {colour}"
        }
    }
    print(made.report)
    print(step)
}
make(tally)
// expect: inherited 1 2 inherited max outer
// expect: 50
print(count) // expect: 100
make(blank)
// expect: outer 101 51 2 outer
// expect: 51
