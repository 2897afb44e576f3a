def o = object {
    method inner is confidential { 1 }
    method direct { self.inner }
    method aliased {
        def same = self
        same.inner // expect error: confidential-method another name
    }
}
print(o.direct) // expect: 1
o.aliased
