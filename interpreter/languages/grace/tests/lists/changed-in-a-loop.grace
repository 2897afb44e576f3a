def xs = list [1, 2]
for (xs) do { x → xs.add(x) } // expect error: collection-changed
