#pragma defaultConfidential
class cup.of(drink) { // expect warning: older-dotted-class
    constructor tea { of "tea" }
    method name is public { drink }
}
def cafe = object {
    class mug.new { } // expect warning: older-dotted-class
    method serve is public { mug.new }
}
print(cup.tea.name) // expect: tea
print(cafe.serve) // expect: a new
print(interface { mug }.matches(cafe)) // expect: false
