dialect "none"
import "standardBundle" as standardBundle

use standardBundle.open

method shout(text) { print(text.asUpper) }

def thisDialect is public = object {
    method atStart(name) { print "starting {name.endsWith "own-dialect"}" }
    method atEnd(finished) { print "the score is {finished.score}" }
}
