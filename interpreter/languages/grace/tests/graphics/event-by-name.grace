dialect "objectdraw"
def go = buttonLabeled "Go"
go.on "mousedown" withPointDo { event -> print(event.at) }
go.on "wiggle" do { _ -> } // expect error: uncaught-exception there is no event called "wiggle"
