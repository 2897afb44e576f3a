dialect "logo"
print(lineWidth)
lineWidth := 4
forward 10
print(penWidth)
// expect: 1
// expect: 4
