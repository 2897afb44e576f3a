import "graphix" as graphix
def sheet = graphix.create(200, 100)
print "{graphix.convertStrToNum "2.5" + 1} {graphix.roundTo(3.14159, 2)}" // expect: 3.5 3.14

def dot = sheet.addCircle
print "{dot.location} {dot.radius} {dot.color} {dot.fill} {dot.mouseLocation}" // expect: (0@0) 15 black false (0@0)
dot.at(50@50).setRadius(10).colored("red").filled(true).draw.moveBy(5, 0)
print "{dot} {dot.contains(62@57)} {dot.contains(64@59)}" // expect: a circle at (55@50) true false
dot.radius := 30
print "{dot.contains(64@59)} {dot.draw.contains(64@59)}" // expect: false true

def card = sheet.addRoundRect.setWidth(30)
print "{card.size} {card.radius} {sheet.addEllipse.setSize(4@6).height}" // expect: (30@15) 2 6

def smile = sheet.addArc.drawAt(20@20)
print "{smile.contains(20@25)} {smile.setAnticlockwise(true).draw.contains(20@25)}" // expect: true false

def star = sheet.addPolyStar.setSize(10@30).setPointSize(0.6).drawAt(100@50)
print "{star.size} {star.sides} {star.contains(100@32)} {star.contains(100@62)}" // expect: 20 5 true false

def roof = sheet.addCustomShape.addPoint(0@10).addPoint(10@0).addPoint(20@10).draw
print "{roof.size} {roof.contains(10@5)} {roof.contains(1@1)}" // expect: (10@10) true false

def rope = sheet.addLine.filled(true).draw
rope.moveBy(100, 0)
print "{rope.end} {rope.contains(125@25)}" // expect: (50@50) true

def words = sheet.addText.setContent("iii\nW").setFont "10px Arial"
print "{words.width} {words.height}" // expect: 9.4 24

def go = sheet.addButton.setText("Go").setWidth(60).drawAt(10@10)
print "{go.color} {go.buttonShape.size} {go.textObj.content} {go.contains(65@20)}" // expect: #F5F5F5 (60@20) Go true
print(go.setShape(sheet.addCircle).draw.buttonShape.location) // expect: (25@25)

def name = sheet.addInputBox.setFontSize(9).draw
name.value := 42
print "{name.value.size} {name.size} {name.backgroundColor}" // expect: 2 (50@20) white
name.destroy
sheet.drawall
