// What the beginningStudent dialect adds to standard Grace, and its checks, as a trait for other dialects to use.
import "minispecBundle" as minispecBundle
import "native:dialect" as host

trait open {
    use minispecBundle.open

    method list⟦T⟧(elements) is variadic {
        // A list of the arguments, however many there are: `list(1, 2, 3)`.
        list⟦T⟧.withAll(elements)
    }

    method set⟦T⟧(elements) is variadic {
        // A set of the arguments, however many there are: `set(1, 2, 3)`.
        set⟦T⟧.withAll(elements)
    }

    method sequence⟦T⟧(elements) is variadic {
        // A sequence of the arguments, however many there are: `sequence(1, 2, 3)`.
        sequence⟦T⟧.withAll(elements)
    }

    method dictionary⟦K, T⟧(bindings) is variadic {
        // A dictionary of the arguments, however many there are: `dictionary("a"::1, "b"::2)`.
        dictionary⟦K, T⟧.withAll(bindings)
    }

    class thisDialect {
        method parseChecker(tree) { host.check(tree) against "beginningStudent" }
    }
}
