method pair {
    var shared := 0
    def up = object { method go { shared := shared + 1 } }
    def look = object { class deep { method go { shared } } }
    shared := 10
    [up, look.deep]
}
def first = pair
def second = pair
first.first.go
print "{first.second.go} {second.second.go}" // expect: 11 10
