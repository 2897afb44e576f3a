#pragma modules
interface Short {
    size: Number
    writeonly pin: Number
    readwrite label: String
    grow(by: Number): Done
    join(String, List[[Number]]) with(glue) -> String
    pick[[T]](T): T
}
type Long = interface {
    size -> Number
    pin:=(_: Number)
    label -> String
    label:=(_: String)
    grow(Number) -> Done
    join(a: String, b: List[[Number]]) with(c) -> String
    pick[[T]](x: T) -> T
}
print(Short == Long) // expect: true
print(Short.methodNames) // expect: [grow(_), join(_,_)with(_), label, label:=(_), pick(_), pin:=(_), size]
print(Short.methodNames.filter { each -> Short.methodAt(each) ≠ Long.methodAt(each) }.size) // expect: 0
print(Short.methodAt "join(_,_)with(_)".parameterNames) // expect: [__1, __2, glue]
interface Cell[[T]] { readwrite item: T }
print(Cell.matches(object { var item is public := 1 })) // expect: true
print(Cell.matches(object { var item is readable := 1 })) // expect: false
