import "regularExpression" as re

def price = re.fromString ‹\b(\d+)(p)?› modifiers "i"
def found = price.allMatches "tea 90P, bun 2"
print(found) // expect: ["90P" at 5, "2" at 14]
print [found.first.group 2, found.second.group 2.size] // expect: [P, 0]
print [price.matches "7", price.matches "7", price.matches 7] // expect: [true, true, false]
print(price.firstMatchingPosition "free" ifNone { "none" }) // expect: none
print(re.fromString "x*".allMatches "ab".size) // expect: 3
print(re.fromString "a.".allMatches "😀aab") // expect: ["aa" at 2, "ab" at 3]
print(match "12p" case { _: price -> "a price" } else { "other" }) // expect: a price
try { found.first.group 3 } catch { _: BoundsError -> print "no such group" } // expect: no such group
try { re.fromString "[" } catch { _: re.SyntaxError -> print "bad pattern" } // expect: bad pattern
try { re.fromString "a" modifiers "q" } catch { _: re.SyntaxError -> print "bad modifier" } // expect: bad modifier
