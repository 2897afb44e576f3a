var hours
var minutes
method setFrom(time) {
    hours := time.substringFrom 1 size 2
    minutes := time.substringFrom 4
}
setFrom "09:30"
print "{hours} {minutes}" // expect: 09 30

method pair(time) {
    return sequence.with(time.substringFrom 1 size 2, time.substringFrom 4) // expect warning: older-with
}
print "{pair "10:15".first} {pair "10:15".second}" // expect: 10 15

method record(time) {
    def answer = object {
        def hour is public = time.substringFrom 1 size 2
    }
    return answer
}
print(record("11:00").hour) // expect: 11

method hourOf(time: String) { time.subStringFrom 1 size 2 } // expect warning: older-substring
method minuteOf(time: String) { time.subStringFrom 4 } // expect warning: older-substring
print "{hourOf "12:45"} {minuteOf "12:45"}" // expect: 12 45

factory method moment(time) { // expect warning: older-factory-method
    method isMorning { hourOf(time).asNumber < 12 }
}
print(moment("13:05").isMorning) // expect: false

method split(time) in(rest: Block) { // expect warning: older-block-type
    rest.apply(hourOf(time), minuteOf(time))
}
split "14:20" in { h, m ->
    print "{m} past {h}" // expect: 20 past 14
}
