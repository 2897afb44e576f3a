import "io" as io
import "sys" as sys

method report(action) {
    try { action.apply } catch { refusal: EnvironmentException -> print(refusal.message) }
}

report { io.open("absent.txt", "r") } // expect: the project has no file called "absent.txt"
report { io.open("a.txt", "x") } // expect: the mode must be "r", "w", "rw" or "a", not "x"
report { io.open("../a.txt", "w") }
// expect: "../a.txt" is outside the project; a program here can reach only its project's own files
report { io.exists "/a.txt" }
// expect: "/a.txt" is outside the project; a program here can reach only its project's own files
report { io.system "anything" } // expect: a program here cannot run commands or start other programs
report { io.spawn("anything", []) } // expect: a program here cannot run commands or start other programs
report { io.env } // expect: a program here cannot reach the computer's environment variables
report { sys.environ } // expect: a program here cannot reach the computer's environment variables

def file = io.open("a.txt", "w")
file.close
report { file.write "late" } // expect: the file "a.txt" has been closed
report { io.open("a.txt", "r").write "x" }
// expect: the file "a.txt" was opened only for reading; use the mode "w" or "a"
