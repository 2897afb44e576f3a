method drawFrom(a) to(b) { }
def totalScore = 0
print(totalscore) // expect error: unknown-name totalScore
drawFrom 1 // expect error: unknown-name drawFrom(_)to(_)
drawFrom 1 too 2 // expect error: unknown-name drawFrom(_)to(_)
print(totalscore)
