def xs = list [2]
xs.add(3).addFirst 1
print(xs.at 4 put 4) // expect: list [1, 2, 3, 4]
print(xs.insert 9 at 2) // expect: list [1, 9, 2, 3, 4]
print "{xs.removeAt 2} {xs.removeFirst} {xs.removeLast}" // expect: 9 1 4
print(xs.addAll(xs).remove 2) // expect: list [3, 2, 3]
xs.remove 7 // expect error: no-such-element 7
