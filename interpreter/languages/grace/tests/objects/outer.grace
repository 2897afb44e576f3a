def name = "module"
def shell = object {
    def name = "shell"
    class core {
        def name = "core"
        method all { "{name} {outer.name} {outer.outer.name}" }
    }
}
def heir = object {
    inherit shell.core
    def name = "heir"
}
print(heir.all) // expect: heir shell module
outer.print "dialect" // expect: dialect
