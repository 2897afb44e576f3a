// Patterns: values, comparisons and types can all choose a case, and exactly one case must fit.
method forecast(reading) {
    match(reading)
        case { 0 -> "just freezing" }
        case { _: Number & (< 0) -> "icy" }
        case { degrees: Number & (> 0) -> "{degrees} above freezing" }
        case { "fog" | "mist" -> "hard to see" }
        else { "not a reading that I know" }
}

for ([-4, 0, 18, "mist", true]) do { each ->
    print "{each}: {forecast(each)}"
}
