#pragma grace2016
print((1 < 2).andAlso { 2 < 3 })
print((1 < 2).orElse { 1 / 0 })
print("ab".hashcode)
print(list.with(5).iterator.havemore)
print(list.with(1, 1, 2).asSet.size)
// expect: true
// expect: true
// expect: 2329
// expect: true
// expect: 2
