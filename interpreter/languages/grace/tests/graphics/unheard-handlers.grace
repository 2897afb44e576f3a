dialect "objectdraw"
inherit graphicApplicationSize(90@90)
method onMouseclick(point) { } // expect warning: unheard-handler onMouseClick(_)
method onMousePress { } // expect warning: unheard-handler onMousePress(_)
method onKeyPress(event) { } // expect warning: unheard-handler onKeyPressDo
method onMouseOverTheBall(point) { }
method onMouseDrag(point) { }
