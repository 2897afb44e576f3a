#pragma grace2016

// Composite and Visitor

type Visitor<R> = {
    visitNumber(n) -> R
    visitSum(s) -> R
}

class expression.base {
    method accept<R>(v : Visitor<R>) -> R { abstract }
    method +(other) { sum.of(self, other) }
}

class constant.of(n : Number) {
    inherits expression.base
    def value is public = n
    method accept<R>(v : Visitor<R>) -> R is override { v.visitNumber(self) }
}

class sum.of(*terms') {
    inherits expression.base
    def terms is public = terms'
    method accept(v) { v.visitSum(self) }
}

def evaluator : Visitor<Number> = object {
    method visitNumber(n) { n.value }
    method visitSum(s) { s.terms.reduce(0, { total, t -> total + t.accept<Number>(self) }) }
}

print((constant.of 1 + sum.of(constant.of 2, constant.of 3, sum.of())).accept(evaluator)) // expect: 6
try { expression.base.accept(evaluator) }
catch { e : SubobjectResponsibility -> print "abstract" } // expect: abstract

// Observer

factory method subject {
    def observers = emptySet
    method attach(*os) { os.do { o -> observers.add(o) } }
    method detach(o) { observers.remove(o) }
    method notify() is confidential { observers.do { o -> o.update(self) } }
}

factory method thermometer {
    inherits subject
    var _degrees := 0
    method degrees { _degrees }
    method degrees:=(degrees) {
        _degrees := degrees
        notify()
    }
}

class display.labelled(label) {
    method update(subject) { print "{label}: {subject.degrees}" }
}

def porch = thermometer
def wall = display.labelled "wall"
porch.attach(wall, display.labelled "phone", wall)
porch.degrees := 12
// expect: wall: 12
// expect: phone: 12
porch.detach(wall)
porch.degrees := 13 // expect: phone: 13

// Decorator, by inheriting from whatever is given

class coffee.new {
    method cost -> Number { 2 }
    method asString { "coffee" }
}

method with(extra) costing(price) on(base) {
    object {
        factory method new {
            inherits base.new
            method cost { super.cost + price }
            method asString { super.asString ++ " with " ++ extra }
        }
    }
}

def order = (with "milk" costing 0.5 on(coffee)).new
print "{order}: {order.cost}" // expect: coffee with milk: 2.5

// State

def locked = object {
    inherits Singleton.new
    method next(event) { if (event == "coin") then { unlocked }
                         else { self } }
    method asString { "locked" }
}
def unlocked = object {
    inherits Singleton.named "unlocked"
    method next(event) { if (event == "push") then { locked } else { self } }
}
var state := locked
for (["push", "coin", "coin"]) do { event -> state := state.next(event) }
print "{state} {state == unlocked} {state != locked}" // expect: unlocked true true

// Command

def history = []
var text := ""
method type'(letters) {
    def before = text
    text := text ++ letters
    history.push { text := before }
}
type' "ab"
type' "cd"
history.pop.apply()
print(text) // expect: ab
