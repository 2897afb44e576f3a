dialect "logo"
print(position) // expect: (250@250)
forward 50
turnRight 90
forward 20
print "{position} {angle}" // expect: (270@200) 90
turnLeft 135
print(angle) // expect: 315
speed := 9
speed := 0.5
print(speed) // expect: 9
penColor := r 255 g 140 b 0
print(penColor.green) // expect: 140
print(sienna == (r 160 g 82 b 45)) // expect: true
createCanvas(300@100)
print "{position} {angle}" // expect: (150@50) 0
