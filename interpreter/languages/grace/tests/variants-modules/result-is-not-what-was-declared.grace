#pragma modules
definition module Maker {
    interface Thing extends { weight: Number }
    make: Thing
}
module maker implements Maker { method make { 3 } }
maker.make // expect error: type-mismatch `make` weight
