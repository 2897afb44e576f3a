#pragma grace2016
type Thing = { name -> String
               describe() -> String }

def nothing = Singleton.named "nothing"

class thing.called(_name : String) -> Thing {
  def name is public, readable = _name
  method describe() -> String { "a {name}" }
  method use(player) { "Nothing happens." }
}

class key.opening(door) {
  inherits thing.called "key"
  method describe() is override { super.describe() ++ " of brass" }
  method use(player) {
    if (player.place.exits.contains(door.direction) &&
    door.isLocked) then {
      door.isLocked := false
      return "The door swings open."
    }
    else {
      return super.use(player)
    }
  }
}
