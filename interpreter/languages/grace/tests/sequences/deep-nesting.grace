var nest := []
var twin := []
repeat 20000 times {
    nest := [nest]
    twin := [twin]
}
print(nest.asString.size) // expect: 40002
print(nest == twin) // expect: true
print(nest.hash == twin.hash) // expect: true
