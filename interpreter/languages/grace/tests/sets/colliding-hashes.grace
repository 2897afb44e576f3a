class tag(n) {
    use equality
    def id is public = n
    method ==(other) { n == other.id }
    method hash { 7 }
    method asString { "#{n}" }
}
def tags = set [tag 1, tag 2, tag 1, tag 3]
def before = tags.copy
print(tags.remove(tag 2)) // expect: set [#1, #3]
print "{tags.contains(tag 2)} {before.contains(tag 2)}" // expect: false true
