#pragma grace2016
import "mgcollections" as collections
import "_things" as things

class passage.going(direction') to(target') {
	def direction is readable = direction'
	def target is readable = target'
	var isLocked is readable, writable := false
}

class room.named(name : String) holding(*contents : things.Thing) {
	def exits is public = collections.map.new
	def items is public = collections.list.new
	for (contents) do { each -> items.push(each) }

	method connect(direction) to(other : room) -> passage {
		def p = passage.going(direction) to(other)
		exits.put(direction, p)
		p
	}
	method take(wanted) {
		var i := 1
		while { i <= items.size }
		do {
			if (items[i].name == wanted) then { return items.removeAt(i) }
			i := i + 1
		}
		things.nothing
	}
	method asString {
		var s := "You are in the {name}."
		items.do { t -> s := s ++
			" There is {t.describe()}." }
		s
	}
}

def hall = room.named "hall" holding()
def vault = room.named "vault" holding(things.thing.called "crown", things.thing.called "map")
def door = hall.connect "north" to(vault)
door.isLocked := true
hall.items.push(things.key.opening(door))
var turns := 0
