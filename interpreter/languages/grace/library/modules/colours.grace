// The colours that `logo` and `objectdraw` share.
type Color = interface {
    red -> Number
    green -> Number
    blue -> Number
}

def ColorOutOfRange is public = ProgrammingError.refine "ColorOutOfRange"

method level(amount) named(name) is confidential {
    if ((amount ≥ 0) && { amount ≤ 255 }) then { return amount }
    ColorOutOfRange.raise "the {name} in a colour must be from 0 to 255, not {amount}"
}

method packed(colour: Color) -> Number {
    // As the stage keeps it: one byte for each part.
    def high = level(colour.red) named "red"
    def middle = level(colour.green) named "green"
    def low = level(colour.blue) named "blue"
    high.rounded * 65536 + middle.rounded * 256 + low.rounded
}

class r(redness: Number) g(greenness: Number) b(blueness: Number) -> Color {
    use equality
    def red is public = level(redness) named "red"
    def green is public = level(greenness) named "green"
    def blue is public = level(blueness) named "blue"

    method ==(other) { Color.matches(other) && { packed(other) == packed(self) } }
    method hash { packed(self) }
    method asString { "color(red {red}, green {green}, blue {blue})" }
}

trait primaries {
    once method white { r 255 g 255 b 255 }
    once method black { r 0 g 0 b 0 }
    once method red { r 255 g 0 b 0 }
    once method green { r 0 g 255 b 0 }
    once method blue { r 0 g 0 b 255 }
    once method cyan { r 0 g 255 b 255 }
    once method magenta { r 255 g 0 b 255 }
    once method yellow { r 255 g 255 b 0 }
}

trait greyedPrimaries {
    use primaries
    once method gray { r 128 g 128 b 128 }
    once method neutral { r 220 g 220 b 220 }
}
