#pragma defaultPrivate
#pragma defaultConfidential // expect error: contradictory-pragmas defaultPrivate
