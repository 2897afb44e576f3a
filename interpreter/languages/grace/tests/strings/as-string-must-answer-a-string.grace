def odd = object {
    method asString { 3 }
}
print(odd) // expect error: wrong-result asString
