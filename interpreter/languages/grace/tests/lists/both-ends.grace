def queue = list.withAll(1..100)
repeat 90 times { queue.removeFirst }
queue.addFirst 0
queue.addAllFirst [-2, -1]
queue.at 2 put "second"
queue.insert "fifth" at 5
print(queue.removeAt 6) // expect: 92
print(queue.removeLast) // expect: 100
print "{queue.size} {queue.first} {queue.at 4} {queue.indexOf 93}" // expect: 12 -2 91 6
print(queue) // expect: list [-2, second, 0, 91, fifth, 93, 94, 95, 96, 97, 98, 99]
print(queue.reversed.first) // expect: 99
while { queue.isEmpty.not } do { queue.removeFirst }
queue.removeLast // expect error: too-few-elements
