import "timer" as timer
import "animation" as animator
var ticks := 0
def ticker: timer.Timer = timer.every 10 do {
    ticks := ticks + 1
    print "tick {ticks}"
    if (ticks == 2) then { timer.stop(ticker) }
}
timer.stop(timer.after 5 do { print "never" })
timer.after 15 do { print "between" }
timer.every 50 do { print "never" }
timer.after 40 do { timer.stopAll }
animator.for [1] pausing 99 do { _ -> } finally { print "an animation goes on" }
print "first"
// expect: first
// expect: tick 1
// expect: between
// expect: tick 2
// expect: an animation goes on
