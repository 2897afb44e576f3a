// Recursion: step through the Towers of Hanoi and watch the calls pile up and unwind.
method move(discs) from(source) to(target) using(spare) {
    if (discs == 0) then { return 0 }
    def before = move(discs - 1) from(source) to(spare) using(target)
    print "disc {discs}: {source} to {target}"
    def after = move(discs - 1) from(spare) to(target) using(source)
    before + 1 + after
}

def moves = move 3 from "left" to "right" using "middle"
print "{moves} moves in all"
