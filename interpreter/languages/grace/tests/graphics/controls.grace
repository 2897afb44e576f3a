dialect "objectdraw"
def app: Application = applicationTitle "Shop" size(200@100)
def row: Container = containerEmpty
def name: TextField = textFieldLabeled "Name"
def count: NumberField = numberFieldUnlabeled
def fruit: Choice = selectBoxOptionsFrom ["fig", "plum"] labeled "Fruit"
def buy: Button = buttonLabeled "Buy"
def total: TextBox = textBoxWith "nothing"
[name, count, fruit].do { each -> row.append(each) }
row.prepend(buy)
row.at 2 put(total)
row.do { each -> print(each) }
// expect: a button
// expect: a text box
// expect: a number field
// expect: a choice
name.text := "Ada"
count.number := 2.5
print "{app.windowTitle} {row.size} {name.text} {count.number * 2} {fruit.selected}" // expect: Shop 4 Ada 5 fig
app.append(row)
row.append(app) // expect error: container-in-itself
