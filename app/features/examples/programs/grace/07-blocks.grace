// Blocks: each one remembers the scope that it was made in, even after its method has returned.
method ticketMachine(letter) {
    var issued := 0
    return {
        issued := issued + 1
        "{letter}{issued}"
    }
}

def bakery = ticketMachine "B"
def pharmacy = ticketMachine "P"

print(bakery.apply)
print(bakery.apply)
print(pharmacy.apply)
print(bakery.apply)
