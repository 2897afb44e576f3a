// expect warning: older-dotted-class
import "_dotted-jars" as kitchen
def pot = kitchen.jar
print(pot.holding(3).count) // expect: 3
