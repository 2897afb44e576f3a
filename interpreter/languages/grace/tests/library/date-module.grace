import "date" as date

def launch = date.fromString "17 May 2031, 09:30:15"
print [launch.year, launch.month, launch.date, launch.day] // expect: [2031, 5, 17, 7]
print [launch.hour, launch.minute, launch.second] // expect: [9, 30, 15]
print(launch.asDateString) // expect: Sat May 17 2031
print((date.fromString "2031-05-17T09:30Z" + date.weeks 1 * 2).asIsoString) // expect: 2031-05-31T09:30:00.000Z
print((launch + date.days 1 - launch) == date.hours 24) // expect: true
print(launch < (launch + date.seconds 1)) // expect: true
print(launch == 3) // expect: false
try { date.fromString "soon" } catch { _: ProgrammingError -> print "unreadable" } // expect: unreadable
try { date.days 1e20 } catch { _: BoundsError -> print "too far" } // expect: too far
