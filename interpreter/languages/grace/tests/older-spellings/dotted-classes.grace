print(point.origin.x) // expect: 0
class point.at(n) { def x is public = n } // expect warning: older-dotted-class
class point.origin { inherit point.at 0 } // expect warning: older-dotted-class
