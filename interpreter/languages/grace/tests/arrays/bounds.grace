primitiveArray.new(3).at 3 // expect error: index-out-of-bounds 0 to 2
