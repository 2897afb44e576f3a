def Mine = Exception.refine "Mine"
try { Mine.raise "no" } catch { Mine -> print "caught" } // expect error: pattern-as-parameter `_: Mine`
