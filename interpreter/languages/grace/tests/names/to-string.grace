class cat {
    method toString { "Tom" } // expect warning: ignored-to-string asString
    // after fix: Tom
}
class dog {
    method toString { "Rex" }
    method asString { "a dog" }
}
print(cat) // expect: a cat
