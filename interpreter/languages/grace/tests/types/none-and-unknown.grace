type Ringer = interface { ring }
def bell = object { method ring { "ding" } }
print((None + Ringer).matches(bell)) // expect: true
print((Ringer + None).matches 7) // expect: false
print((Ringer - None).matches 7) // expect: true
print((None + None).isNone) // expect: true
print(Unknown <: None) // expect: true

def types = [None, Unknown, Object, Ringer, Number, Ringer | String]
var broken := 0
method law(holds) { if (!holds) then { broken := broken + 1 } }
for (types) do { s ->
    law((None + s) == s)
    law((s | None) == s)
    law((s & None).isNone)
    law(None <: s)
    law(Unknown <: s)
    for (types) do { t ->
        law((s <: (s + t)) && (t <: (s + t)))
        law((s <: (s | t)) && (t <: (s | t)))
        law(((s & t) <: s) && ((s & t) <: t))
    }
}
print(broken) // expect: 0
