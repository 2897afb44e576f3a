print "shapes loaded"
def secret = 1
var made is readable := 0
class shape(n) {
    made := made + 1
    method sides { n }
}
