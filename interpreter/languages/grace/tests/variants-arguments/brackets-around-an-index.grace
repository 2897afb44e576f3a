print([7].at [1]) // expect error: bad-index bracketArguments
