// Mathematical functions in their usual notation. Numbers answer the same requests themselves, as in `2.sqrt`.
import "native:host" as host

// The ratio of a circle's circumference to its diameter.
def π is public = outer.π

// Another name for `π`.
def pi is public = π

// The base of natural logarithms.
def e is public = 1.exp

// Greater than every other number.
def infinity is public = outer.infinity

method sin(angle: Number) -> Number {
    angle.sin
}

method cos(angle: Number) -> Number {
    angle.cos
}

method tan(angle: Number) -> Number {
    angle.tan
}

method asin(x: Number) -> Number {
    // The angle, in radians, whose sine is `x`.
    x.asin
}

method acos(x: Number) -> Number {
    // The angle, in radians, whose cosine is `x`.
    x.acos
}

method atan(x: Number) -> Number {
    // The angle, in radians, whose tangent is `x`.
    x.atan
}

method sqrt(x: Number) -> Number {
    // The square root of `x`.
    x.sqrt
}

method abs(x: Number) -> Number {
    // `x` without its sign.
    x.abs
}

method exp(x: Number) -> Number {
    // `e` to the power `x`.
    x.exp
}

method ln(x: Number) -> Number {
    // The logarithm of `x` to base `e`.
    x.ln
}

method lg(x: Number) -> Number {
    // The logarithm of `x` to base 2.
    x.lg
}

method log10(x: Number) -> Number {
    // The logarithm of `x` to base 10.
    x.log10
}

method random -> Number {
    // A pseudo-random number that is at least 0 and less than 1.
    host.random
}
