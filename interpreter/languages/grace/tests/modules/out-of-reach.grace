import "../secret" as a // expect error: import-outside-project
import "/etc/passwd" as b // expect error: import-outside-project
import "https://example.invalid/m" as c // expect error: import-outside-project
import "native:standard" as d // expect error: import-outside-project
import "randon" as e // expect error: missing-module random
import "out-of-reach" as f // expect error: import-cycle
