dialect "logo"
penColor := "red" // expect error: type-mismatch Color
