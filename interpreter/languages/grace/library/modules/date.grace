// Moments and durations. A duration is the moment that long after the start of 1970, so the two can be added.
import "native:date" as calendar
import "native:host" as host

type Date = interface {
    value -> Number
    year -> Number
    month -> Number
    date -> Number
    day -> Number
    hour -> Number
    minute -> Number
    second -> Number
    asString -> String
    asDateString -> String
    asTimeString -> String
    asIsoString -> String
    == (other) -> Boolean
    + (other: Date) -> Date
    - (other: Date) -> Date
    * (factor: Number) -> Date
}

class milliseconds(count: Number) {
    // The moment `count` milliseconds after the start of 1970, or a duration of that length.
    use equality

    if (calendar.canHold(count).not) then {
        BoundsError.raise "a date must be within about 270,000 years of 1970, and {count} milliseconds is not"
    }

    method value {
        count
    }

    method year { calendar.year(count) }

    method month {
        // From 1 for January to 12 for December.
        calendar.month(count)
    }

    method date {
        // The day of the month, from 1.
        calendar.dayOfMonth(count)
    }

    method day {
        // The day of the week, from 1 for Sunday to 7 for Saturday.
        calendar.dayOfWeek(count)
    }

    method hour { calendar.hour(count) }
    method minute { calendar.minute(count) }
    method second { calendar.second(count) }

    method asString { "{asDateString} {asTimeString}" }
    method asDebugString { "date.milliseconds({count})" }
    method asDateString { calendar.dateText(count) }
    method asTimeString { calendar.timeText(count) }
    method asIsoString { calendar.isoText(count) }

    method == (other) { Date.matches(other) && { count == other.value } }
    method hash { count.hash }
    method < (other: Date) { count < other.value }
    method ≤ (other: Date) { count ≤ other.value }
    method > (other: Date) { count > other.value }
    method ≥ (other: Date) { count ≥ other.value }
    method + (other: Date) { milliseconds(count + other.value) }
    method - (other: Date) { milliseconds(count - other.value) }
    method * (factor: Number) { milliseconds(count * factor) }
}

method seconds(count: Number) -> Date {
    // A duration of `count` seconds.
    milliseconds(count * 1000)
}

method minutes(count: Number) -> Date {
    // A duration of `count` minutes.
    seconds(count * 60)
}

method hours(count: Number) -> Date {
    // A duration of `count` hours.
    minutes(count * 60)
}

method days(count: Number) -> Date {
    // A duration of `count` days.
    hours(count * 24)
}

method weeks(count: Number) -> Date {
    // A duration of `count` weeks.
    days(count * 7)
}

method now -> Date {
    milliseconds(host.now)
}

method timeZoneOffset -> Date {
    minutes(calendar.minutesBehindUtc(host.now))
}

method fromString(text: String) -> Date {
    def count = calendar.parse(text)
    if (count.isNaN) then {
        ProgrammingError.raise "{text.asDebugString} cannot be read as a date; write one like \"17 May 2031, 09:30\""
    }
    milliseconds(count)
}
