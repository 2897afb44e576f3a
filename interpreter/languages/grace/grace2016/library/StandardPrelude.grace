#pragma grace2016
dialect "none"
import "olderBundle" as olderBundle

use olderBundle.open

class methods { use olderBundle.open }
class new { use olderBundle.open }
