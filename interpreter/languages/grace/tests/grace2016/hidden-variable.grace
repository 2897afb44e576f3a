#pragma grace2016
var count := 0
method reset(count) {
    count := 1 // expect error: not-assignable count
}
