print(list.with(1, 2, 3)) // expect warning: older-with
// expect: list [1, 2, 3]
