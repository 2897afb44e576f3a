#pragma grace2016
factory method crate<T> {
    def things: List<T> = list.empty<T>
    method stow(thing: T) { things.add(thing) }
    method count -> Number { things.size }
}
def fruit = crate<String>
fruit.stow "fig"
print(fruit.count)
print(fruit.count < 2)
// expect: 1
// expect: true
