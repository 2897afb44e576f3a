def o = object {
    var n is private := 0 // expect error: needs-pragma private confidential
}
