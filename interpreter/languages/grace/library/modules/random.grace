// Pseudo-random numbers. Stepping through a run gives the same numbers that the run had.
import "native:host" as host

method between0And1 -> Number {
    // A number that is at least 0 and less than 1.
    host.random
}

method between(low: Number) and(high: Number) -> Number {
    // A number that is at least `low` and less than `high`.
    low + (high - low) * host.random
}

method integerIn(low: Number) to(high: Number) -> Number {
    // A whole number from `low` to `high`. Both ends can come up.
    def choices = high.floor - low.ceiling + 1
    if (choices < 1) then { ProgrammingError.raise "there is no whole number from {low} up to {high} to choose" }
    low.ceiling + (choices * host.random).floor
}
