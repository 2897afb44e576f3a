def module = 1
def definition = 2
method const(n) { n }
method a(x) implements(y) { x + y }
type T = interface {
    readwrite
    writeonly(flag)
}
var constructor := const 3
print(module + definition + constructor + (a 1 implements 2)) // expect: 9
print(T.methodNames) // expect: [readwrite, writeonly(_)]
