#pragma modules
const limit := 3
limit := 4 // expect error: assignment-to-constant `const`
