#pragma grace2016
import "math" as math
dialect "_twiceDialect"
twice { print(math.sqrt 49) }
// expect: 7
// expect: 7
