#pragma private
trait left {
    method side is private { "left" }
    method a { side }
}
trait right {
    method side is private { "right" }
    method b { side }
}
def both = object {
    use left
    use right
}
print "{both.a} {both.b}" // expect: left right
