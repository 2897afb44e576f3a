// Objects: two names can mean one object, so a change made through one shows through the other.
class jarLabelled(label) {
    var coins is readable := 0

    method add(amount) { coins := coins + amount }
    method asString { "{label} jar with {coins} coins" }
}

def holiday = jarLabelled "holiday"
def rainyDay = jarLabelled "rainy day"
def favourite = holiday

favourite.add 5
rainyDay.add 2
holiday.add 1

print(holiday)
print(rainyDay)
print(favourite)
