class cat.named(n) { // expect warning: older-dotted-class
    method asString { n }
}
print(cat.named "Tom") // expect: Tom
