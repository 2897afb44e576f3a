#pragma private
class clock {
    var ticks is private := 0
    method step is private { 1 }
    method chime is confidential { "ding" }
    method tick {
        ticks := ticks + step
        self.ticks := self.ticks + self.step
        def face = object { method read { outer.step + step } }
        "{ticks} {face.read} {chime}"
    }
}
class tower {
    inherit clock
    var ticks is public := 100
    method step { 50 }
    method chime is confidential { "dong" }
}
def t = tower
print(t.tick) // expect: 2 2 dong
print(t.ticks) // expect: 100
print(t.step) // expect: 50
