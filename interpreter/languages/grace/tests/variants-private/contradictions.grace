#pragma private
class c {
    method a is public, private { } // expect error: annotation-does-not-apply public private
    method b is private, required // expect error: annotation-does-not-apply required
    method asString is private, override { "" } // expect error: annotation-does-not-apply override
}
