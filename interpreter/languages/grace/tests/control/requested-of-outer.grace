print(outer.match (3) case { 3 -> "three" } else { "other" }.size) // expect: 5
