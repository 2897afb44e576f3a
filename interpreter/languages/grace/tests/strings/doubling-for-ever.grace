var text := "ab"
while { true } do { text := "{text}{text}" } // expect error: too-large
