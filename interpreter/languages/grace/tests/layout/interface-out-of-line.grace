type Pair = interface {
    left -> Number
    right -> Number
  swapped -> Pair // expect error: statement-out-of-line
}
