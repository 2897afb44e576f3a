// Night sky: drag the moon and click for stars, with the graphix module.
import "graphix" as graphix
import "timer" as timer

def sky = graphix.create(360, 240)
def night = sky.addRectangle.setSize(360@240).colored("midnightblue").filled(true).draw
sky.addText.at(12@10).setContent("Drag the moon. Click the sky.").setFont("16px Arial").colored("white").draw

def moon = sky.addCircle.at(290@80).setRadius(26).colored("ivory").filled(true).draw
moon.onPressMoveDo { moon.drawAt(sky.mouseLocation) }

method starAt(place) {
    def star = sky.addPolyStar.setSize(12).setPointSize(0.6).colored("gold").filled(true).drawAt(place)
    def spin = timer.every 30 do { star.setAngle(star.angle + 6).draw }
    timer.after 2000 do { timer.stop(spin) }
}
night.onClickDo { starAt(sky.mouseLocation) }
starAt(80@100)

def cloud = sky.addEllipse.at(10@160).setSize(110@34).colored("rgba(255, 255, 255, 0.4)").filled(true).draw
cloud.tween.wait(800).toX(200)
timer.after 2000 do { print "The cloud has drifted to {cloud.location}." }
