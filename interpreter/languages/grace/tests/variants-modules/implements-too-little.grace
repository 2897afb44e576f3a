#pragma modules
interface Named {
    name: String
    nickname: String
}
class pet implements Named { // expect error: not-implemented `pet` `nickname` public
    def name = "Tom"
}
print "checked only when one is made" // expect: checked only when one is made
pet
