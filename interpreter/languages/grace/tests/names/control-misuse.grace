var n := 0
while (n < 3) do { } // expect error: needs-block braces
for (1..3) do { n := 1 } // expect error: block-parameters each
if (true) then { } elif { true } then { } // expect error: malformed-control elseif
