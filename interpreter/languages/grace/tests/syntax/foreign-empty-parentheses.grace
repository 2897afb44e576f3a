method greet { print "hello" }
greet() // expect error: empty-parentheses `greet`
