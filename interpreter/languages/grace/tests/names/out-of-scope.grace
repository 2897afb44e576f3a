if (true) then { def inner = 1 }
print(inner) // expect error: out-of-scope block
