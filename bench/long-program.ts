const tenLines = (n: number): string => `class account${n}(opening: Number) {
    var balance is readable := opening
    method deposit(amount) {
        if (amount > 0) then { balance := balance + amount * ${n} }
        self
    }
}
def savings${n} = account${n}(100)
for (1..3) do { each -> savings${n}.deposit(each) }
print "account ${n} holds {savings${n}.balance}"`;

/** Classes, loops and strings, in any multiple of ten lines. */
export const longProgram = (lines: number): string =>
  Array.from({ length: lines / 10 }, (_, n) => tenLines(n)).join('\n');
