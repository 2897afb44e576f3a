#pragma modules
import "_stacks" as stacks
module shallow implements stacks.Stack { const depth := 1 }
module open { method anything { 2 } }
print(shallow.depth + open.anything) // expect: 3
