// Inheritance: an heir overrides one method, and the methods that it inherits use the new one.
class ticketTo(place) {
    method price { 20 }
    method asString { "{place}: ${price}" }
}

class studentTicketTo(place) {
    inherit ticketTo(place)
        alias fullPrice = price

    method price is override { fullPrice * 0.75 }
}

print(ticketTo "Harbour")
print(studentTicketTo "Harbour")
