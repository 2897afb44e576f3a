dialect "_framed"
// expect: starting true

def score is public = 3
shout "hello" // expect: HELLO
// expect: the score is 3
