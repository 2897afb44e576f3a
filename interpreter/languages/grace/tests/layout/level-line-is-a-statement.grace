method last {
    5
    -2
}
print(last) // expect: -2
