#pragma grace2016
for ([1, 2].iterator) do { each -> print(each) }
// expect: 1
// expect: 2

class naturals.new {
    method iter {
        object {
            var last := 0
            method havemore { true }
            method next {
                last := last + 1
                last
            }
        }
    }
}
method firstAbove(limit) {
    for (naturals.new) do { each -> if (each > limit) then { return each } }
}
print(firstAbove(3)) // expect: 4

def pair = object { method iterator { ["a", "b"].iterator } }
def show = { each -> print(each) }
for (pair) do (show)
// expect: a
// expect: b

def both = object {
    method iterator { [1].iterator }
    method do(action) { action.apply "own do" }
}
for (both) do (show) // expect: own do

try { for (3) do (show) } catch { e: NoSuchMethod -> print "no loop" } // expect: no loop
