def existing = object { }
var anything := existing
method sometimes(flag) {
    if (flag) then { return existing }
    object { }
}
class stateful { var n := 0 }
class a { inherit existing } // expect error: parent-not-fresh
class b { inherit anything } // expect error: parent-not-manifest anything
class c { inherit sometimes(true) } // expect error: parent-not-manifest return
class d { use stateful } // expect error: not-a-trait field
class e { inherit e } // expect error: own-parent
class f { inherit holding(own); def own = 1 } // expect error: parent-needs-self own
class holding(thing) { }
