import "graphix" as graphix
def sheet = graphix.create(200, 100)
def dot = sheet.addCircle.draw
dot.tween.toX(100).wait(100)
dot.tween.toX(0)
for ([126, 300, 476, 601]) do { time -> sheet.after(time) do { print(dot.location.x) } }
// expect: 50
// expect: 100
// expect: 50
// expect: 0

sheet.every 900 do { print "replaced" }
sheet.tickEvent({
    print "tick" // expect: tick
    sheet.clearTicker
    sheet.timedEvent({ print "cancelled" }, 5)
    sheet.clearTimedEvent
}, 1)
