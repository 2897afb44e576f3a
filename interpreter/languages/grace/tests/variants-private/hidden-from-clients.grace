#pragma private
class diary {
    method entry is private { "dear diary" }
    method peek(other) { other.entry } // expect error: private-method `diary`
}
diary.peek(diary)
