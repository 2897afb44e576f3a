import "_shapes" as shapes
class square { inherit shapes.shape 4 }
