#pragma modules
interface Named { name: String }
interface Aged { age: Number }
class pet(n) -> Named | Number implements Named, Aged {
    def name is public = n
    def age is public = 2
    method purr { "prr" }
}
class kitten implements Named {
    inherit pet "Tom"
}
print(kitten.name) // expect: Tom
print(kitten.purr) // expect: prr
