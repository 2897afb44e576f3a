class mint {
    class worth(n) { method asString { "{n}p" } }
    method penny { self.worth 1 }
}
def royalMint = object {
    inherit mint
    class worth(n) is override { method asString { "{n} new pence" } }
}
print(mint.penny) // expect: 1p
print(royalMint.penny) // expect: 1 new pence
