const a := 3 // expect error: needs-pragma modules `def`
object o { } // expect error: needs-pragma modules def
interface T { x: Number } // expect error: needs-pragma modules type
class c(n) implements T { } // expect error: needs-pragma modules result
definition module D { x: Number } // expect error: needs-pragma modules
module m implements D { } // expect error: needs-pragma modules
type U = interface { readwrite z: Number } // expect error: needs-pragma readwrite
type V = interface { z: Number } // expect error: needs-pragma arrow
