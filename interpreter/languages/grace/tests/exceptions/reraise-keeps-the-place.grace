try {
    try { [].first } catch { e →
        e.reraise
    }
} catch { e: BoundsError → print(e.lineNumber) } // expect: 2
