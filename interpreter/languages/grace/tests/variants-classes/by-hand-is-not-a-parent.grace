def mint = object {
    class worth(n) { }
    method penny { self.worth 1 }
}
def lucky = object {
    inherit mint.penny // expect error: parent-not-manifest manifest self
}
