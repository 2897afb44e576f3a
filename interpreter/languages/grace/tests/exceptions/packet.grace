method spill { Exception.raise "wet" with 3 }
try { spill } catch { e →
    print "{e.message} {e.data} {e.lineNumber} {e.moduleName}" // expect: wet 3 1 packet
    print(e.backtrace.last) // expect: spill at line 1 of packet
    print(e.backtrace.size) // expect: 2
}
