dialect "none"
import "standardBundle" as standardBundle
import "minitestBundle" as minitestBundle

use standardBundle.open
use minitestBundle.open
