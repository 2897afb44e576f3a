#pragma modules
definition module D { }
module m implements D { }
def heir = object {
    inherit m // expect error: parent-not-manifest reference
}
