#pragma grace2016
import "util" as util // expect error: left-out util
method now { native "js" code ‹return 1› } // expect error: left-out native
def slots = PrimitiveArray.new(3) // expect error: left-out primitiveArray
def p = _prelude // expect error: left-out _prelude
class row {
    inherits collections.indexable.trait // expect error: left-out indexable.trait
}
