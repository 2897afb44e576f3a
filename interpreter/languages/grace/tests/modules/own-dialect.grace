dialect "_terse"
say(if (true) then { "hello" }) // expect: hello
