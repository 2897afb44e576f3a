class early {
    def size = 1
    def colour = "red"
    def double = size * 2
    method show { print(colour) }
}
class late {
    inherit early
    def size = 2 // expect warning: overrides-too-late early
    def colour = "blue"
}
