#pragma grace2016
import "io" as io
import "sys" as sys
import "_rooms" as rooms
import "_things" as things

def player = object {
    var place is public := rooms.hall
    def bag = dictionary.empty<String, things.Thing>

    method go(direction) {
        if (!place.exits.contains(direction)) then {
            "You cannot go {direction}."
        }
        elseif (place.exits.get(direction).isLocked) then {
            "The door is locked."
        }
        else {
            place := place.exits.get(direction).target
            place.asString
        }
    }
    method take(name) {
        match (place.take(name))
        case { (things.nothing) -> "There is no {name}." }
        case { t : things.Thing ->
                bag[name] := t
                "Taken." }
    }
    method use(name) { bag[name].use(self) }
}

while { true } do {
    def words = io.input.getline.split " "
    rooms.turns := rooms.turns + 1
    print (match (words[1])
        case { "go" -> player.go(words[2]) }
        case { "take" -> player.take(words[2]) }
        case { "use" | "turn" -> player.use(words[2]) }
        case { "quit" ->
            print "Goodbye after {rooms.turns} turns."
            sys.exit() }
        case { _ -> player.place })
}
// input: look
// expect: You are in the hall. There is a key of brass.
// input: go north
// expect: The door is locked.
// input: take lamp
// expect: There is no lamp.
// input: take key
// expect: Taken.
// input: turn key
// expect: The door swings open.
// input: go north
// expect: You are in the vault. There is a crown. There is a map.
// input: use key
// expect: Nothing happens.
// input: go up
// expect: You cannot go up.
// input: quit
// expect: Goodbye after 9 turns.
