// The clock, and the way out of a program.
import "native:host" as host

type Environment = interface {
    at(key: String) -> String
    at(key: String) put(value: String) -> Boolean
    contains(key: String) -> Boolean
}

once method firstReading is confidential { host.now }

method elapsedTime -> Number {
    def start = firstReading
    (host.now - start) / 1000
}

method exit(status: Number) {
    if (status.isInteger.not || (status < 0) || (status > 255)) then {
        ProgrammingError.raise "an exit status must be a whole number from 0 to 255, and {status} is not"
    }
    host.exit(status)
}

method argv -> Sequence⟦String⟧ {
    []
}

method cwd -> String {
    "."
}

method execPath {
    // Not available: raises an `EnvironmentException`.
    EnvironmentException.raise "a program here can reach only its project's own files, so execPath is not available"
}

method environ {
    // Not available: raises an `EnvironmentException`.
    EnvironmentException.raise "a program here cannot reach the computer's environment variables"
}
