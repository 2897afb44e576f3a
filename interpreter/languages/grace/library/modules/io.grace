// Input, output and the project's files. What a program writes to a file lasts until its run ends.
import "native:host" as host

// The parent of every exception about input, output or files.
def IoException is public = EnvironmentException.refine "IoException"

type FileStream = Object & interface {
    read -> String
    size -> Number
    hasNext -> Boolean
    next -> String
    nextLine -> String
    write(text: String) -> Done
    close -> Done
    seek(count: Number) -> FileStream
    seekForward(count: Number) -> FileStream
    seekBackward(count: Number) -> FileStream
    iterator -> FileStream
    pathname -> String
    isatty -> Boolean
    == (other) -> Boolean
    clear -> FileStream
}

class streamNamed(title) holding(initial) is confidential {
    use identityEquality

    var contents := initial
    var passed := 0

    method fetchMore is confidential {
        // Adds to the contents, if more can be had, and answers whether it did.
        false
    }

    method requireOpen is confidential {}

    method read {
        requireOpen
        while { fetchMore } do {}
        contents
    }

    method size { read.size }

    method hasNext {
        // Whether there is anything left to read.
        requireOpen
        (passed < contents.size) || { fetchMore }
    }

    method eof { hasNext.not }

    method next {
        if (hasNext.not) then { IteratorExhausted.raise "there is nothing left to read in {title}" }
        passed := passed + 1
        contents.at(passed)
    }

    method nextLine {
        if (hasNext.not) then { IteratorExhausted.raise "there are no lines left to read in {title}" }
        def ending = contents.indexOf "\n" startingAt(passed + 1) ifAbsent { contents.size + 1 }
        def line = contents.substringFrom(passed + 1) to(ending - 1)
        passed := min(ending, contents.size)
        line
    }

    method getline {
        // As `nextLine`, but "" when there are no more.
        if (hasNext) then { nextLine } else { "" }
    }

    method seek(count: Number) {
        // Moves to just after this many characters, or to the nearer end if there are not so many.
        requireOpen
        if (count.isInteger.not) then { IoException.raise "a position in a file is a whole number, and {count} is not" }
        passed := max(0, min(count, contents.size))
        self
    }

    method seekForward(count: Number) { seek(passed + count) }
    method seekBackward(count: Number) { seek(passed - count) }
    method write(text: String) { IoException.raise "it is not possible to write to {title}" }
    method clear { IoException.raise "it is not possible to clear {title}" }
    method close {}
    method iterator { self }

    method do(action) {
        // Applies the action to each character that is left.
        while { hasNext } do { action.apply(next) }
    }

    method pathname { "" }
    method isatty { true }
    method asString { title }
}

// What the user types, or what is piped in.
def input is public = object {
    inherit streamNamed "the input" holding ""

    method fetchMore is confidential, override {
        def line = host.readLineOr { return false }
        // Forgetting what has been read keeps a long input from costing more with each line.
        if (passed == contents.size) then {
            contents := ""
            passed := 0
        }
        contents := "{contents}{line}\n"
        true
    }
}

// Where `print` writes. Unlike `print`, `write(_)` adds no line ending.
def output is public = object {
    inherit streamNamed "the output" holding ""
    method write(text: String) is override { host.write(text) }
}

// Where complaints go, apart from the output.
def error is public = object {
    inherit streamNamed "the error output" holding ""
    method write(text: String) is override { host.writeError(text) }
}

method ask(question: String) -> String {
    // Shows `question`, and answers the line that is typed in reply.
    output.write(question)
    if (input.hasNext.not) then { IoException.raise "the input ended before {question.asDebugString} was answered" }
    input.nextLine
}

var folder := ""

method open(path: String, mode: String) -> FileStream {
    // Opens a file of the project: "r" reads it, "w" or "rw" starts it afresh, and "a" adds to its end.
    def file = realpath(path)
    match(mode)
        case { "r" -> fileStream(file) holding(textOf(file) ifAbsent { missing(path) }) writable false }
        case { "w" | "rw" -> writerOf(file) holding "" }
        case { "a" -> writerOf(file) holding(textOf(file) ifAbsent { "" }) }
        else { IoException.raise "the mode must be \"r\", \"w\", \"rw\" or \"a\", not {mode.asDebugString}" }
}

method writerOf(file) holding(text) is confidential {
    if (file.isEmpty) then { IoException.raise "a file needs a name" }
    save(text) named(file)
    fileStream(file) holding(text) writable true.seek(text.size)
}

class fileStream(file) holding(initial) writable(canWrite) is confidential {
    inherit streamNamed "the file {file.asDebugString}" holding(initial)

    var isOpen := true

    method requireOpen is confidential, override {
        if (isOpen.not) then { IoException.raise "the file {file.asDebugString} has been closed" }
    }

    method requireWritable is confidential {
        requireOpen
        if (canWrite.not) then {
            IoException.raise "the file {file.asDebugString} was opened only for reading; use the mode \"w\" or \"a\""
        }
    }

    method write(text: String) is override {
        // Writes at the position, over what is there. The file changes when this stream is closed.
        requireWritable
        contents := if (passed == contents.size) then {
            contents ++ text
        } else {
            def rest = contents.substringFrom(min(passed + text.size, contents.size) + 1)
            contents.substringFrom 1 size(passed) ++ text ++ rest
        }
        passed := passed + text.size
    }

    method clear is override {
        requireWritable
        contents := ""
        seek 0
    }

    method close is override {
        if (isOpen && canWrite) then { save(contents) named(file) }
        isOpen := false
    }

    method pathname is override { file }
    method isatty is override { false }
}

method exists(path: String) -> Boolean {
    def file = realpath(path)
    if (isFolder(file).not) then { textOf(file) ifAbsent { return false } }
    true
}

method unlink(path: String) -> Done {
    def file = realpath(path)
    textOf(file) ifAbsent { missing(path) }
    host.remove(file)
}

method newer(path: String, otherPath: String) -> Boolean {
    def versions = [path, otherPath].map { each ->
        if (exists(each)) then { host.versionOf(realpath(each)) } else { missing(each) }
    } >> sequence
    versions.first > versions.second
}

method realpath(path: String) -> String {
    host.resolve(path) from(folder) ifOutside {
        IoException.raise "{path.asDebugString} is outside the project; a program here can reach only its project's own files"
    }
}

method listdir(path: String) -> Sequence⟦String⟧ {
    host.namesIn(existingFolder(path))
}

method changeDirectory(path: String) -> Done {
    folder := existingFolder(path)
}

method system(command) {
    // Not available: raises an `IoException`.
    IoException.raise "a program here cannot run commands or start other programs"
}

method spawn(executable, arguments) {
    // Not available: raises an `IoException`.
    system(executable)
}

method env {
    // Not available: raises an `IoException`.
    IoException.raise "a program here cannot reach the computer's environment variables"
}

method isFolder(name) is confidential { name.isEmpty || { host.namesIn(name).isEmpty.not } }

method existingFolder(path) is confidential {
    def name = realpath(path)
    if (isFolder(name).not) then { IoException.raise "the project has no folder called {path.asDebugString}" }
    name
}

method textOf(file) ifAbsent(action) is confidential {
    host.read(file) ifAbsent(action) ifUnreadable { reason -> IoException.raise(reason) }
}

method save(text) named(file) is confidential {
    host.save(text) named(file) ifFull { limit ->
        IoException.raise "there is no room for {file.asDebugString}: a program's files can hold {limit} characters in all"
    }
}

method missing(path) is confidential { IoException.raise "the project has no file called {path.asDebugString}" }
