#pragma juxtaposition
def words = list.withAll ["a", "bb", "ccc"]
var total := 0
for words do { word ->
    if word.size > 2 then {
        print word.asUpper // expect: CCC
    } elseif { word.size == 2 } then {
        total := total + 10
    } else {
        total := total + 1
    }
}
while { total < 13 } do { total := total + 1 }
repeat total - 12 times { print total } // expect: 13
match total
    case { 13 -> print "unlucky" } // expect: unlucky
    else { print "other" }
try { ProgrammingError.raise "no " ++ total } catch { e -> print e.message } // expect: no 13
