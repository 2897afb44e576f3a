import "graphix" as graphix
def dot = graphix.create(20, 20).addCircle
dot.onClick := { place -> print(place) } // expect error: block-parameter-count 0 parameters
