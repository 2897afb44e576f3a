def yes = { "yes" }
def no = { "no" }
print(if (1 > 2) then (yes) elseif { true } then (no)) // expect: no
var n := 0
def test = { n < 3 }
def body = { n := n + 1 }
while (test) do (body)
do (body) while (test)
repeat 1.5 times (body)
print(n) // expect: 6
def small = { k:(<5) -> "small" }
print(match (n) case (small) else (yes)) // expect: yes
