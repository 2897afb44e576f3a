def mint = object {
    class worth(n) { }
    class penny {
        inherit self.worth 1 // expect error: parent-needs-self manifest
    }
}
