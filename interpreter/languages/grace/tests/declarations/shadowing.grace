def width = 1
type Size = Number
method area(width) { width } // expect error: shadowing width
method fine(list, Size) { list }
class box(depth) {
    def depth is public = 2
    method grow { [1].do { depth -> depth } } // expect error: shadowing depth
}
