#pragma modules
definition module Cloakroom {
    interface Ticket extends {
        number: Number
        duplicate: Ticket
    }
    interface Receipt { paid: Number }
    leave(String): Ticket
    collect(Ticket): String
    find(Number): Ticket | Boolean
    pay: Receipt
}
module cloakroom implements Cloakroom {
    class ticket(n, item) implements Ticket {
        def number is public = n
        def coat is public = item
        method duplicate { ticket(n, item) }
    }
    method leave(item) { ticket(7, item) }
    method collect(t) { t.coat }
    method find(n) { if (n == 7) then { ticket(n, "hat") } else { false } }
    method pay { object { def paid is public = 1; def tip is public = 2 } }
}
const room := cloakroom
const mine: Ticket := room.leave "anorak"
print(mine.number) // expect: 7
print(room.collect(mine.duplicate)) // expect: anorak
print(room.find 1) // expect: false
print(interface { coat }.matches(room.find 7)) // expect: false
print(room.pay.tip) // expect: 2
print(Cloakroom.Ticket == interface { number; duplicate }) // expect: true
try { cloakroom.collect(mine) } catch { e: NoSuchMethod -> print "not its ticket" } // expect: not its ticket
mine.duplicate.coat // expect error: not-revealed `coat` Ticket
