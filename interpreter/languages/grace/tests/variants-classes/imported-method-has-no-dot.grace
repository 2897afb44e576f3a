import "_jars-as-methods" as kitchen
kitchen.jar.holding 3 // expect error: class-is-a-method jarHolding(_)
