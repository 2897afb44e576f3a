trait saying(word) { method say { [1].map { _ -> word }.first } }
class parent { use saying "parent" alias inner = say }
class child {
    inherit parent
    use saying "a" alias first = say exclude say
    use saying "b"
    method all { "{inner} {first} {say}" }
}
print(child.all) // expect: parent a b
