#pragma bracketArguments
#pragma modules
#pragma visibilityKeywords
#pragma grace2016
object sums {
    private const add: Number Number -> Number := { a, b -> a + b }
    public method twice(n) { add.apply [n, n] }
}
print [sums.twice[4] ] // expect: 8
