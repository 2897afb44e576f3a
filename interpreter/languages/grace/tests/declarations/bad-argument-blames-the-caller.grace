method double(n:Number) { n * 2 }
double "two" // expect error: type-mismatch double(_)
