def endMark = singleton
def otherMark = singleton
print(endMark == endMark)
print(endMark == otherMark)
// expect: true
// expect: false
