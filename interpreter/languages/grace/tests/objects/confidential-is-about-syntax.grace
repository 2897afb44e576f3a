def safe = object {
    method code is confidential { 7 }
    method viaSelf { self.code }
    method viaAlias {
        def me = self
        me.code
    }
}
print(safe.viaSelf) // expect: 7
try { safe.viaAlias } catch { e:NoSuchMethod -> print "refused" } // expect: refused
