#pragma private
class parent {
    method name { "parent" }
    method greet { name }
}
class heir {
    inherit parent
    method name is private { "heir" } // expect warning: private-overrides-nothing parent
    method own { name }
}
print "{heir.greet} {heir.name} {heir.own}" // expect: parent parent heir
