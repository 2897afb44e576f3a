var runs := 0
once method answer {
    runs := runs + 1
    if (runs == 1) then { ProgrammingError.raise "not yet" }
    [1].do { each -> return 42 }
}
try { answer } catch { e -> print(e.message) } // expect: not yet
print(answer + answer) // expect: 84
print(runs) // expect: 2
once method fib(n) { if (n ≤ 2) then { 1 } else { fib(n - 1) + fib(n - 2) } }
print(fib 70) // expect: 190392490709135
