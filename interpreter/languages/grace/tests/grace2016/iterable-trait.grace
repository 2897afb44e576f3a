#pragma grace2016
factory method countdown(start) {
    inherits iterable.trait
    var left := start
    method hasNext { left > 0 }
    method next {
        left := left - 1
        left + 1
    }
}
def odd = countdown(5).filter { n -> (n % 2) == 1 }.onto(list)
print "{odd.size} {odd.first} {odd.last}"
print(countdown(2).filter { n -> n > 2 }.havemore)
// expect: 3 5 1
// expect: false
