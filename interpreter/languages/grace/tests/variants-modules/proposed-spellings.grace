#pragma modules
Definition Module Bell { ring } // expect error: proposed-spelling `definition module`
Implementation Module implements Bell { method ring { } } // expect error: proposed-spelling `module bell implements
objecttype Sized { size: Number } // expect error: proposed-spelling `interface`
type Named = objecttype { name } // expect error: proposed-spelling `interface`
import Bell, Sized // expect error: proposed-spelling parameters
interface Dial {
    level: Number readwrite // expect error: proposed-spelling `readwrite level: Number`
    target: Number <writeonly> // expect error: proposed-spelling `writeonly target: Number`
    <readwrite> limit: Number // expect error: proposed-spelling angle
}
class cup { size: Number -> 1 } // expect error: proposed-spelling cup(size: Number)
if (true) then fn { 1 } // expect error: proposed-spelling `fn`
