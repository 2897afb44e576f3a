// Testing: the minitest dialect finds a mistake in a method, for you to mend.
dialect "minitest"

method isLeapYear(year) {
    ((year % 4) == 0) && ((year % 100) ≠ 0)
}

testSuite "leap years" with {
    test "most years are not" by { deny(isLeapYear 2027) }
    test "every fourth year is" by { assert(isLeapYear 2028) }
    test "most centuries are not" by { deny(isLeapYear 2100) }
    test "every fourth century is" by {
        assert(isLeapYear 2000) description "2000 had a 29th of February"
    }
}
