def n = -2.7
print "{n.truncated} {n.rounded} {n.floor} {n.ceiling} {n.abs} {n.sgn}" // expect: -2 -3 -3 -2 2.7 -1
print "{n.isInteger} {n.isOdd} {n.isEven} {(-3).isOdd}" // expect: false false false true
