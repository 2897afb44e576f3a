// Standard Grace in which every declaration has a type. The playground makes the checks as the program is typed.
dialect "none"
import "standardBundle" as standardBundle

use standardBundle.open
