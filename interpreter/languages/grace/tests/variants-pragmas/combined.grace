#pragma modules
#pragma classesAsMethods
#pragma private
interface Sized { size: Number }
class box.of(n) implements Sized {
    constructor empty { of 0 }
    const contents is private := n
    method size { contents }
}
print(boxOf(2).size) // expect: 2
print(boxEmpty.size) // expect: 0
