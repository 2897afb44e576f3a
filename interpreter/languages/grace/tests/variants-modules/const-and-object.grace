#pragma modules
const limit: Number := 3
object bell is public {
    const tone is public := "ding"
    method ring { tone * limit }
}
method twice(n) {
    const sum := n + n
    sum
}
print(bell.ring) // expect: dingdingding
print(self.bell.tone) // expect: ding
print(twice 2) // expect: 4
