import "graphix" as graphix
def sheet = graphix.create(200, 100)
class ballAt(place) {
    inherit sheet.addCircle
    def sprite = "a name of its own"
    location := place
    radius := 4
    method bounce { moveBy(0, radius); self }
}
print(ballAt(5@5).draw.bounce.location) // expect: (5@9)
