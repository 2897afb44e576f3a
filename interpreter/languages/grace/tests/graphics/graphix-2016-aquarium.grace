#pragma grace2016
// An aquarium, wholly in the older style. The fish swim to their food until it is gone.
import "graphix" as gx
import "timer" as timer

def tankWidth = 400
def tankHeight = 260
var graphics := gx.create(tankWidth, tankHeight)

type Swimmer<T> = {
    name -> String
    swimTowards(target: T) -> Done
    ...
}

def hungry = Singleton.named "hungry"
def fed = Singleton.named "fed"

method scenery() {
    def water = graphics.addRectangle.setWidth(tankWidth).setHeight(tankHeight)
    water.color := "LightBlue"
    water.fill := true
    water.draw()
    graphics.addRoundRect.at(0@230).setSize(tankWidth@30).setRadius(12).colored("#c2b280").filled(true).draw()
    for ([40, 70, 330]) do { x ->
        def weed = graphics.addCustomShape.colored("seagreen")
        weed.addPoint(x@235).addPoint((x + 8)@170).addPoint((x + 16)@235).draw()
    }
    graphics.addPolyStar.at(200@240).setSize(14).setPointSize(0.5).colored("tomato").filled(true).draw()
    graphics.addArc.at(280@236).setStartAngle(180).setEndAngle(360).colored("gray").filled(true).draw()
    graphics.addLine.setStart(0@36).setEnd(tankWidth@36).colored("white").draw()
}

class pellet.at(spot: Point) {
    inherits graphics.addCircle
    location := spot
    radius := 4
    color := "brown"
    fill := true
    draw()
}

def food: List<pellet> = []

method scatter(*spots) {
    for (spots) do { spot -> food.add(pellet.at(spot)) }
}

factory method fish(name': String) colored(color: String) at(spot: Point) -> Swimmer<Point> {
    def name is public = name'
    var _meals := 0
    def body = graphics.addEllipse.at(spot).setSize(40@20).colored(color).filled(true)
    def eye = graphics.addCircle.at(spot + (30@8)).setRadius(2).filled(true)

    method meals() { _meals }
    method mood() {
        if (_meals == 0) then { hungry }
        else { fed }
    }
    method draw() {
        body.draw()
        eye.draw()
    }
    method step(gap) { max(-3, min(3, gap)) }
    method swimTowards(target: Point) -> Done {
        def gap = target -
        (body.location + (20@10))
        for ([body, eye]) do { part -> part.moveBy(step(gap.x), step(gap.y)) }
    }
    method tryToEat(morsel) {
        if (body.contains(morsel.location).andAlso { food.contains(morsel) }) then {
            morsel.clear()
            food.remove(morsel)
            _meals := _meals + 1
        }
    }
    body.onClick := { print "{name} blows a bubble" }
}

class diver.named(name') at(spot) {
    inherits fish(name') colored("orchid") at(spot)
    method step(gap) is override { super.step(gap) * 2 }
}

scenery()
def school = list.with(fish "Goldie" colored "orange" at(20@60), diver.named "Dart" at(340@190))
for (school) do { each -> each.draw() }

def score = graphics.addText.at(8@10).setFont("bold 14px Arial").colored("navy")
method showScore() {
    score.content := "{school[1].name} {school[1].meals()}, {school[2].name} {school[2].meals()}"
    score.draw()
}

def amount = graphics.addInputBox.at(270@8).setWidth(60)
amount.value := "1"
amount.draw()

method report() {
    for (school) do { each ->
        match (each.mood())
        case { (hungry) -> print "{each.name} is hungry" }
        case { _ -> print "{each.name} ate {each.meals()}" }
    }
}

method swim() {
    if (food.size == 0) then {
        graphics.clearTicker()
        timer.after 100 do { report() }
    }
    else {
        def targets = [food[1], food[food.size]]
        for (1..2) do { i ->
            school[i].swimTowards(targets[i].location)
            school[i].tryToEat(targets[i])
        }
        showScore()
    }
}

method feed() {
    for (1..gx.convertStrToNum(amount.value)) do { scatter((60 + 50 * food.size)@90) }
    graphics.tickEvent({ swim() }, 30)
}

def feeder = graphics.addButton.at(340@8).setWidth(52).setText("Feed")
feeder.onClick := { feed() }
feeder.draw()
amount.onSubmitDo { feed() }

scatter(120@120, 200@60, 60@200, 300@80)
graphics.tickEvent({ swim() }, 30)
print "{food.size} pellets" // expect: 4 pellets
// expect: Goldie ate 2
// expect: Dart ate 2
