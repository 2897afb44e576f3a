#pragma private
method label { "the module's" }
class parent { method label is private { "the parent's" } }
class heir {
    inherit parent
    method show { label }
}
print(heir.show) // expect: the module's
