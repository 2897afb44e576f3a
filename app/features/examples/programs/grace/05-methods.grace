// Methods: a name can have several parts, each with its own arguments.
method keep(value) between(low) and(high) {
    if (value < low) then { return low }
    if (value > high) then { return high }
    value
}

method bar(percent) {
    def shown = keep(percent) between 0 and 100
    def filled = (shown / 10).rounded
    ("#" * filled) ++ ("." * (10 - filled))
}

for ([-20, 42, 70, 180]) do { percent ->
    print "{bar(percent)} {percent}%"
}
