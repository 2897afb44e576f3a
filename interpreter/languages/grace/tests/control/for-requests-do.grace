def pair = object {
    method do(action) { action.apply "x"; action.apply "y" }
    method ..(other) { self }
}
method firstOf(things) {
    for (things) do { each -> return each }
}
print(firstOf(pair) ++ firstOf "ab" ++ firstOf [7]) // expect: xa7
for (pair..1) do { each -> print(object { method asString { each } }) }
// expect: x
// expect: y
