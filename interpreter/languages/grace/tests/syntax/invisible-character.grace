def total​ = 1 // expect error: invisible-character zero-width U+200B
