method early {
    def a = b
    def b = 1
}
try { early } catch { e:UninitializedVariable -> print "temporary" } // expect: temporary
def box = object { var content is public }
try { box.content } catch { e:UninitializedVariable -> print "field" } // expect: field
var late
print(late) // expect error: uninitialised-variable late
