// The checks of the requireTypes dialect, as a trait for other dialects to use.
import "native:dialect" as host

trait open {
    class thisDialect {
        method parseChecker(tree) { host.check(tree) against "requireTypes" }
    }
}
