import "parts/_inner" as inner
// expect: shapes loaded
print(inner.found) // expect: the "_squares" module
