// Linked list: objects that refer to one another, and answer a request by passing it along.
def end = object {
    method insert(number) { link(number) before(self) }
    method asString { "end" }
}

class link(value) before(rest) {
    var next := rest

    method insert(number) {
        if (number < value) then { return link(number) before(self) }
        next := next.insert(number)
        self
    }

    method asString { "{value} -> {next}" }
}

var chain := end
for ([5, 2, 8, 3]) do { each ->
    chain := chain.insert(each)
    print(chain)
}
