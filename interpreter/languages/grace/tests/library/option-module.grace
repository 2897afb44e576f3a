import "option" as option

def seat = option.full "12A"
def noSeat = option.empty
print [seat, noSeat] // expect: [option.full(12A), option.empty]
print(noSeat.valueIfEmpty { "standing" }) // expect: standing
print(seat.ifEmpty { 0 } ifFull { each -> each.size }) // expect: 3
print(seat.map { each -> each.asLower } >> list) // expect: list [12a]
print [Sequence.matches(seat), option.Option.matches(noSeat), seat == ["12A"]] // expect: [true, true, true]
try { noSeat.value } catch { problem: option.ValueError -> print(problem.message) }
// expect: an empty option has no value
