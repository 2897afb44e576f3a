dialect "_narrated"

method perimeter(side) { (side) * 4 }
// expect: op *(_) on line 3: [identifier, num]
// expect: parameter
// expect: absent
