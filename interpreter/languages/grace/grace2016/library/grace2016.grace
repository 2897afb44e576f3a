#pragma grace2016
dialect "none"
import "olderBundle" as olderBundle

use olderBundle.additions
