#pragma operators left *; none == <
print(1 * 2 + 3) // expect error: mixed-operators only the operators that it lists
print(1 + 2 - 3) // expect error: mixed-operators no order
print(1 < 2 == true) // expect error: ungrouped-operators does not group
print(1 == 2 * 3 == false) // expect error: ungrouped-operators does not group
