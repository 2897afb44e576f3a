def xs = list.empty
def ys = list.empty
xs.add(xs)
ys.add(ys)
print(xs == ys) // expect error: endless-recursion
