method note(text) { print(text); text }
trait polite(word) { method greeting { word } }
class base(label) {
    print "base sees {greeting} and {name}"
    method greeting is required
    method name { "base" }
}
class heir {
    inherit base(note "parent argument")
    use polite(note "trait argument")
    print "heir"
    method name { "heir" }
}
heir
// expect: parent argument
// expect: trait argument
// expect: base sees trait argument and heir
// expect: heir
