var n:Number := 1
try { n := "one" } catch { e:TypeError -> print "field" } // expect: field
method local {
    var s:String := "a"
    s := 2
}
try { local } catch { e:TypeError -> print "temporary" } // expect: temporary
method early(flag) -> Number {
    if (flag) then { return "no" }
    1
}
try { early(true) } catch { e:TypeError -> print "return" } // expect: return
print(early(false) + n) // expect: 2
