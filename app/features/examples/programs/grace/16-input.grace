// Input: think of a number, and the program finds it by halving what is left.
import "io" as io

var low := 1
var high := 20
print "Think of a whole number from {low} to {high}."

while { low < high } do {
    def middle = (low + high) ÷ 2
    def reply = io.ask "Is it more than {middle}? (y/n) "
    if (reply.trim.asLower.startsWith "y") then {
        low := middle + 1
    } else {
        high := middle
    }
}

print "Your number is {low}."
