import "_guarded" as guarded
def lamp = object {
    inherit guarded.lamp
    method wiring { "the heir's" }
}
print(lamp.wiring) // expect: the heir's
print(lamp.on) // expect: lit
