def xs = list [1]
xs.at: 1 put: xs.size + 1 // expect error: needs-pragma Smalltalk colons parentheses
