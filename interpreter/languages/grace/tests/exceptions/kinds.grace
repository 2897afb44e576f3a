def Spill = Exception.refine "Spill"
print(Spill == Exception.refine "Spill") // expect: true
print(Spill == ProgrammingError.refine "Spill") // expect: false
print "{Spill.parent} {Exception.parent} {BoundsError.parent}" // expect: Exception Exception ProgrammingError
try { Spill.refine "Flood".raise "wet" } catch { e: TypeError | Spill → print(e) } // expect: Flood: wet
