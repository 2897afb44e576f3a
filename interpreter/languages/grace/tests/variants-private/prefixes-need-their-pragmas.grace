class a {
    public var x := 1 // expect error: needs-pragma visibilityKeywords `var x is public`
    confidential def y is readable = 1 // expect error: needs-pragma visibilityKeywords annotation
    private method m { } // expect error: needs-pragma most hidden
    + method n { } // expect error: needs-pragma visibilitySigils public
    # method o { } // expect error: needs-pragma visibilitySigils confidential
    - class p { } // expect error: needs-pragma visibilitySigils private
}
