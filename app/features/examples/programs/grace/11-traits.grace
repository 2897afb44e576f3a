// Traits: unrelated classes share methods, by each supplying the one that the trait requires.
trait ranked {
    method score is required
    method > (other) { score > other.score }
    method against(other) { if (self > other) then { self } else { other } }
}

class word(text) {
    use ranked
    method score { text.size }
    method asString { "the word {text}" }
}

class roll(first, second) {
    use ranked
    method score { first + second }
    method asString { "a roll of {first} and {second}" }
}

print(word "otter".against(word "eel"))
print(word "otter".against(roll(4, 3)))
