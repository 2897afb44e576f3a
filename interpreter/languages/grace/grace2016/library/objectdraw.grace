// What a 2016 file finds in objectdraw, after all of today's: each class again, with a dot after its noun.

def graphicApplication is public = object {
    class size(across, down) { inherit graphicApplicationSize(across @ down) }
    class size(extent) { inherit graphicApplicationSize(extent) }
}

def drawingCanvas is public = object {
    class size(across, down) { inherit drawingCanvasSize(across @ down) }
    class size(extent) { inherit drawingCanvasSize(extent) }
}

def application is public = object {
    class title(words) size(across, down) { inherit applicationTitle(words) size(across @ down) }
    class title(words) size(extent) { inherit applicationTitle(words) size(extent) }
}

def container is public = object {
    class size(across, down) { inherit containerSize(across, down) }
    class empty { inherit containerEmpty }
}

def framedRect is public = object {
    class at(corner) size(across, down) on(canvas) {
        inherit framedRectAt(corner) size(across @ down) on(canvas)
    }
    class at(corner) size(extent) on(canvas) { inherit framedRectAt(corner) size(extent) on(canvas) }
}

def filledRect is public = object {
    class at(corner) size(across, down) on(canvas) {
        inherit filledRectAt(corner) size(across @ down) on(canvas)
    }
    class at(corner) size(extent) on(canvas) { inherit filledRectAt(corner) size(extent) on(canvas) }
}

def framedOval is public = object {
    class at(corner) size(across, down) on(canvas) {
        inherit framedOvalAt(corner) size(across @ down) on(canvas)
    }
    class at(corner) size(extent) on(canvas) { inherit framedOvalAt(corner) size(extent) on(canvas) }
}

def filledOval is public = object {
    class at(corner) size(across, down) on(canvas) {
        inherit filledOvalAt(corner) size(across @ down) on(canvas)
    }
    class at(corner) size(extent) on(canvas) { inherit filledOvalAt(corner) size(extent) on(canvas) }
}

def framedArc is public = object {
    class at(corner) size(across, down) from(start) to(end) on(canvas) {
        inherit framedArcAt(corner) size(across @ down) from(start) to(end) on(canvas)
    }
    class at(corner) size(extent) from(start) to(end) on(canvas) {
        inherit framedArcAt(corner) size(extent) from(start) to(end) on(canvas)
    }
}

def filledArc is public = object {
    class at(corner) size(across, down) from(start) to(end) on(canvas) {
        inherit filledArcAt(corner) size(across @ down) from(start) to(end) on(canvas)
    }
    class at(corner) size(extent) from(start) to(end) on(canvas) {
        inherit filledArcAt(corner) size(extent) from(start) to(end) on(canvas)
    }
}

def drawableImage is public = object {
    class at(corner) size(across, down) url(address) on(canvas) {
        inherit drawableImageAt(corner) size(across @ down) url(address) on(canvas)
    }
    class at(corner) size(extent) url(address) on(canvas) {
        inherit drawableImageAt(corner) size(extent) url(address) on(canvas)
    }
}

def line is public = object {
    class from(start) to(end) on(canvas) { inherit lineFrom(start) to(end) on(canvas) }
    class from(start) length(length) direction(radians) on(canvas) {
        inherit lineFrom(start) length(length) direction(radians) on(canvas)
    }
}

def text is public = object {
    class at(place) with(words) on(canvas) { inherit textAt(place) with(words) on(canvas) }
}

def textBox is public = object {
    class with(words) { inherit textBoxWith(words) }
}

def button is public = object {
    class labeled(words) { inherit buttonLabeled(words) }
}

def selectBox is public = object {
    class optionsFrom(options) { inherit selectBoxOptionsFrom(options) }
    class optionsFrom(options) labeled(words) { inherit selectBoxOptionsFrom(options) labeled(words) }
}

def textField is public = object {
    class labeled(words) { inherit textFieldLabeled(words) }
    class unlabeled { inherit textFieldUnlabeled }
}

def passwordField is public = object {
    class labeled(words) { inherit passwordFieldLabeled(words) }
    class unlabeled { inherit passwordFieldUnlabeled }
}

def numberField is public = object {
    class labeled(words) { inherit numberFieldLabeled(words) }
    class unlabeled { inherit numberFieldUnlabeled }
}

def audio is public = object {
    method url(address) { audioUrl(address) }
}
