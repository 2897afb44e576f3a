def cat = { // expect error: missing-keyword `object`
    method speak { "meow" }
    method sleep { "zzz" }
}
