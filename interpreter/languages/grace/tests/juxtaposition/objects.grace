#pragma juxtaposition
class counterFrom(start) {
    var count is public := start
    method add(n) { count := count + n }
}
class counterFromDouble(n) {
    inherit counterFrom n * 2
}
def five = 5
def c = counterFromDouble five
c.add five + 1
c.count := c.count + 1
print c.count // expect: 17
def xs = list.withAll [1, 2]
xs.at xs.size put c.count
print (xs.at 2) // expect: 17
