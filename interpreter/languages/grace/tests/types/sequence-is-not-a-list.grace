def scores: List = [1, 2] // expect error: type-mismatch sequence `list(…)`
