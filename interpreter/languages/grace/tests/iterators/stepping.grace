def steps = [1, 2].map { n → n * 10 }.iterator
print "{steps.hasNext} {steps.hasNext} {steps.next} {steps.next} {steps.hasNext}" // expect: true true 10 20 false
steps.next // expect error: iterator-exhausted
