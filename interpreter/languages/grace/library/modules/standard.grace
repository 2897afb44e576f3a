dialect "none"
import "standardBundle" as standardBundle

use standardBundle.open
