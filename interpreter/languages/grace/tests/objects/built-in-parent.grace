class stack {
    inherit list.empty // expect error: parent-not-manifest built in
    method top { last }
}
class oops {
    inherit Exception.refine "Oops" // expect error: parent-not-manifest built in
}
