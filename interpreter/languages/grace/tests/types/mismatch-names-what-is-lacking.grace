type Shape = interface { area; corners }
def blob = object { method area { 1 } }
def shape: Shape = blob // expect error: type-mismatch corners
