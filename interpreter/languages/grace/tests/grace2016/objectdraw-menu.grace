dialect "objectdraw"
object {
    inherit graphicApplicationSize(200@100)
    def flavours = menuWithOptions ["lemon", "mint"]
    append(flavours)
    startGraphics
    print(flavours.selected)
}
// expect: lemon
