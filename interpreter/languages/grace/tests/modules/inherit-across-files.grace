import "_squares" as squares
import "_shapes.grace" as shapes
// expect: shapes loaded
class tile { inherit squares.square }
print "{tile.sides} {shapes.made}" // expect: 4 1
try { shapes.secret } catch { e:NoSuchMethod -> print "hidden" } // expect: hidden
