dialect "none"
import "standardBundle" as standardBundle
import "minitestBundle" as minitestBundle
import "requireTypesBundle" as requireTypesBundle

use standardBundle.open
use minitestBundle.open
use requireTypesBundle.open
