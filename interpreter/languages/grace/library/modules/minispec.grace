dialect "none"
import "standardBundle" as standardBundle
import "minispecBundle" as minispecBundle

use standardBundle.open
use minispecBundle.open
