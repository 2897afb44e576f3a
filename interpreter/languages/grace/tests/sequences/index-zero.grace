[2, 3].at 0 // expect error: index-out-of-bounds counts from 1
