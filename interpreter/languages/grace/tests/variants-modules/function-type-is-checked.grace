#pragma modules
const f: Number Number -> Number := { n -> n } // expect error: type-mismatch apply(_,_)
