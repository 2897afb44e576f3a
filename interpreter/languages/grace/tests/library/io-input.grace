import "io" as io

// input: Mei
// input: a😀
// input:
// input: last
print(io.ask "Name? ") // expect: Name? Mei
print(io.input.next) // expect: a
print(io.input.next) // expect: 😀
print(io.input.nextLine.size) // expect: 0
print(io.input.nextLine.size) // expect: 0
io.output.write "[{io.input.nextLine}"
io.output.write "]\n" // expect: [last]
print(io.input.hasNext) // expect: false
try { io.input.nextLine } catch { _: IteratorExhausted -> print "exhausted" } // expect: exhausted
try { io.ask "" } catch { _: io.IoException -> print "no answer" } // expect: no answer
