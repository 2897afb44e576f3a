// Pseudo-random numbers. Stepping through a run gives the same numbers that the run had.
import "native:host" as host

method between0And1 -> Number {
    host.random
}

method between(low: Number) and(high: Number) -> Number {
    low + (high - low) * host.random
}

method integerIn(low: Number) to(high: Number) -> Number {
    def choices = high.floor - low.ceiling + 1
    if (choices < 1) then { ProgrammingError.raise "there is no whole number from {low} up to {high} to choose" }
    low.ceiling + (choices * host.random).floor
}
