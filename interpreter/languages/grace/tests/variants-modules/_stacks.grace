#pragma modules
definition module Stack { depth: Number }
