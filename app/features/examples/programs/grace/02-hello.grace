// Hello: printing, naming a value, and putting values into strings.
print "Hello, world!"

def name = "Ada"
var visits := 1
print "Welcome, {name}. This is visit {visits}."

visits := visits + 1
print "Back again, {name.asUpper}? That makes {visits}."
