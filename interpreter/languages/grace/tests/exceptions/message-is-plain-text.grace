try { 3.sqr } catch { e → print(e.message) } // expect: there is no method sqr on the number 3. Did you mean sqrt?
