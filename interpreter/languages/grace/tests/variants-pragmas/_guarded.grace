#pragma defaultPrivate
class lamp {
    method wiring { "lit" }
    method on is public { wiring }
}
