#pragma grace2016
class turnstile {
    var passed := 0
    method push() { passed := passed + 1 }
    method total() -> Number { passed }
}
def gate = turnstile
gate.push()
gate.push
print(gate.total())
// expect: 2
