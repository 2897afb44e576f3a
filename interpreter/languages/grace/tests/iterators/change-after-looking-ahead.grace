def xs = list [1]
def steps = xs.iterator
steps.hasNext
xs.clear
steps.next // expect error: collection-changed
