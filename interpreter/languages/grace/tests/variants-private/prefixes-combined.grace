#pragma visibilityKeywords
#pragma visibilitySigils
#pragma defaultPrivate
#pragma modules
public interface Sized{ size: Number }
+ class box.of(n) implements Sized { // expect warning: older-dotted-class
    + constructor empty { of 0 }
    + const size:=n
    public object lid{ + method asString is override { "lid" } }
    method secret { 1 }
}
print "{box.of(2).size} {box.empty.lid}" // expect: 2 lid
try { box.empty.secret } catch { e: NoSuchMethod -> print "hidden" } // expect: hidden
