class family {
    class root { method kind { "plain" } }
    class branch { inherit root } // expect error: parent-overridden
}
class other {
    inherit family
    class root { def kind is public = "other" }
}
print(family.branch.kind) // expect: plain
other.branch
