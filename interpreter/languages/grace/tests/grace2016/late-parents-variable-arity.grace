#pragma grace2016
method tag<T>(x) { "enclosing" }
def maker = object {
    method make {
        object {
            method count(*xs) { xs.size }
            method hidden(*xs) is confidential { xs.size }
            method tag<T>(x) { "parent {T.matches(x)}" }
            method any(*xs) { "parent" }
            method two(*xs) { "parent" }
        }
    }
}
def home = object {
    method any(*xs) { "enclosing" }
    method two(a, b) { "enclosing" }
    method own(*xs) { "enclosing {xs.size}" }
    method heirOf(parent) {
        object {
            inherits parent.make
            method count(*xs) { "{super.count(1, 2)} {super.count(1)} {super.count} {super.hidden(1, 2, 3)}" }
            method names { "{tag<String>(1)}, {any(1, 2)}, {any(1)}, {two(1, 2)}, {own(1, 2)}" }
            method lost { super.absent(1) } // expect error: no-such-method parent `absent(_)`
        }
    }
}
def heir = home.heirOf(maker)
print(heir.count) // expect: 2 1 0 3
print(heir.names) // expect: parent false, parent, parent, parent, enclosing 2
heir.lost
