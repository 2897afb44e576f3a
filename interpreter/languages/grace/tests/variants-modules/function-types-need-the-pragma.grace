def f: Number -> Number -> String = { a -> { b -> "" } } // expect error: needs-pragma Function1⟦Number, Function1⟦Number, String⟧⟧
type T = interface { m: Number String -> Done } // expect error: needs-pragma m(_: Number, _: String)
const g: Number -> Number // expect error: needs-pragma `const`
scale(Number) -> Number // expect error: misplaced-signature interface
