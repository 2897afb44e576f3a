dialect "objectdraw"
def size = 30
object {
    inherit graphicApplicationSize(90@90)
    print(size) // expect error: ambiguous-name inherited from graphicApplicationSize(_)
}
