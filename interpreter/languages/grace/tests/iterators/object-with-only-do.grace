def pair = object {
    method do(action) {
        action.apply 1
        action.apply 2
    }
}
print(list(pair)) // expect: list [1, 2]
