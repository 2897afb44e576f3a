#pragma colons
#pragma bracketArguments // expect error: contradictory-pragmas
#pragma juxtaposition // expect error: contradictory-pragmas
