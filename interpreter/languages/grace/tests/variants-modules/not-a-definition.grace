#pragma modules
module m implements Number | String { } // expect error: not-a-definition
m
