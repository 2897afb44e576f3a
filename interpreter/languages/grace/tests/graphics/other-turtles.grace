dialect "logo"
back 10 // expect error: unknown-name forward(-50)
right 90 // expect error: unknown-name turnRight
penColor := orange // expect error: unknown-name r 255
