import "random" as random

def faces = set.empty
repeat 500 times { faces.add(random.integerIn(-1) to 2) }
print(list(faces).sort) // expect: list [-1, 0, 1, 2]

def samples = (1..500).map { _ -> random.between 3 and 5 } >> list
print(samples.allSatisfy { each -> (each ≥ 3) && (each < 5) }) // expect: true
print(samples.anySatisfy { each -> each > 4.5 }) // expect: true
try { random.integerIn 2 to 1 } catch { problem -> print(problem.message) }
// expect: there is no whole number from 2 up to 1 to choose
