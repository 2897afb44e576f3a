#pragma modules
definition module Door {
    open
    close
}
module gate implements Door { // expect error: not-implemented `gate` `close` public
    method open { }
    method close is confidential { }
}
gate
