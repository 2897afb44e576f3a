#pragma modules
const a = 3 // expect error: const-needs-assignment
const b // expect error: const-needs-assignment `b`
const f(x) := 3 // expect error: const-needs-assignment parameters
interface T // expect error: missing-body
interface U extends { m } // expect error: misplaced-extends definition
interface V { readwrite m(x): Number } // expect error: bad-signature readwrite
method m implements T { } // expect error: misplaced-implements
object o // expect error: missing-body
