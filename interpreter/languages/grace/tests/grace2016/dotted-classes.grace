#pragma grace2016
def shop = object {
    var stock := 2
    class till<T>.new(item: T) {
        method sell {
            outer.stock := outer.stock - 1
            "{outer.stock} {outer.new(0).isOpen} {outer.outer.stock}"
        }
        method isOpen { true }
    }
}
print(shop.till<String>.new("jam").sell) // expect: 1 true 1
method local(n) {
    class counter.new { method next { n + 1 } }
    counter.new.next
}
print(local 4) // expect: 5
