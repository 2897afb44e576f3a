print "{1 ÷ 0.1} {1 % 0.1}" // expect: 9 0.1
print "{7.5 ÷ 2} {-7.5 ÷ 2} {7.5 ÷ -2} {-7.5 ÷ -2}" // expect: 3 -4 -3 4
print "{5 ÷ 0} {5 ÷ infinity}" // expect: infinity 0
