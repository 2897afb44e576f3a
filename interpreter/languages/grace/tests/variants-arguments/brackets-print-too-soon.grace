#pragma bracketArguments
try {
    print [1 + 1] * 3 // expect warning: operator-after-print square
} catch { _: NoSuchMethod -> }
// expect: 2
// after fix: 6
