// A dotted class can be requested above its declaration, and so above the fields that it reads.
try { c.direct } catch { e -> print(e.exception) } // expect: UninitializedVariable
try { c.indirect } catch { e -> print(e.exception) } // expect: UninitializedVariable
def late = 1
method peek { late }
class c.direct { def copy = late } // expect warning: older-dotted-class direct
class c.indirect { def copy = peek } // expect warning: older-dotted-class indirect
