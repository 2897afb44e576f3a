cat { // expect error: missing-keyword `class`
    method speak { "meow" }
    method sleep { "zzz" }
}
