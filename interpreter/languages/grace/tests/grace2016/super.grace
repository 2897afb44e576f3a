#pragma grace2016
class a.new {
    var size is public := 1
    method name { "a" }
    method +(n) { n }
}
class b.new {
    inherits a.new
    method name { "b" ++ super.name }
    method size { super.size * 10 }
    method size:=(n) { super.size := n + 1 }
    method +(n) { (super + n) + 1 }
    method asString { "<{super.asString}>" }
}
class c.new {
    inherits b.new
    method name { valueOf { "c" ++ super.name } }
    method ==(other) { (super == other) || (other == 0) }
}
def x = c.new
x.size := 2
print "{x.name} {x.size} {x + 1} {x == x} {x == 0} {x != 1}" // expect: cba 30 2 true true true
print(x) // expect: <a new>
