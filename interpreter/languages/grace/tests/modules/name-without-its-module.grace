import "_doubling" as sums
print(double 4) // expect error: unknown-name write `sums.` before it
