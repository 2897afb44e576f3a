print("abcabc".indexOf "a" startingAt 1.5) // expect: 4
print("abcabc".lastIndexOf "a" startingAt 3.5) // expect: 1
