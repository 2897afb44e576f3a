method speak { "outer" }
class base { method speak { "base" } }
class heir {
    inherit base
    method go { speak } // expect error: ambiguous-name self. outer.
}
