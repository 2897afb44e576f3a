#pragma grace2016
def pegs = []
pegs.push "red"
pegs.push "blue"
pegs.at 1 put "green"
print "{pegs.size} {pegs.first}"
// expect: 2 green
