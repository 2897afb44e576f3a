#pragma grace2016
import "math" as math
dialect "standard"
method grade(n)
{
 if (n > 90) then {
        "A"
     }

 // Good enough.
 elseif (n > 80)
 then { "B" }
 else
 {
 "C"
           }
}
print(grade 95 ++ grade 85 ++ grade 5) // expect: ABC
method uneven {
  var x := 1
      x := x + 1
        var y := x *
  3
    print(y)
       print "next"
  def z = math.
  sqrt(y + 3)
          if (z == 3) then { print "three" }
		return z
}
uneven
// expect: 6
// expect: next
// expect: three
def seats = list.with(1, 2)
seats.do { n -> seats.at(n)
    ifAbsent { 0 } }
method note(n) { print "note {n}" }
valueOf { note(1)
          note(2) }
// expect: note 1
// expect: note 2
note(3)
   note(4)
// expect: note 3
// expect: note 4
try {
    ProgrammingError.raise
}
catch { e -> print "[{e.message}]" } // expect: []
finally { print "tidy" } // expect: tidy
def word = match (2)
case { 1 -> "one" }
case { 2 -> "two" }
case { _ -> "many" }
print(word) // expect: two
print(max(1,
2)
) // expect: 2
