penColor := red
forward 100 // expect error: needs-dialect dialect "logo"
turnRight 90
