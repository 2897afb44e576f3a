// Grace for a first course. The playground makes the checks as the program is typed, so it needs no `thisDialect`.
dialect "none"
import "standardBundle" as standardBundle
import "beginningStudentBundle" as beginningStudentBundle

use standardBundle.open
    exclude list(_)
    exclude set(_)
    exclude sequence(_)
    exclude dictionary(_)
use beginningStudentBundle.open
    exclude thisDialect
