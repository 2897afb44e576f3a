dialect "requireTypes"

def city = "Oslo" // expect error: type-required constant `city: String`
var visits // expect error: type-required variable
method visit(place) -> Done {} // expect error: type-required `place`
class trip(days: Number) {} // expect error: result-type-required class
