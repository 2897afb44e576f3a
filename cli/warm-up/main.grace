// The build runs this once, so that the bytecode which it saves covers what most programs use.
class counter(start: Number) {
    var count is readable := start
    method add(amount) { count := count + amount }
}
def total = counter 0
for (list [1, 2, 3]) do { each -> if (each > 1) then { total.add(each) } }
while { total.count < 9 } do { total.add 1 }
print "The total is {total.count}."
