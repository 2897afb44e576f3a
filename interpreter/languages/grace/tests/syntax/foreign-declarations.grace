let a = 1 // expect error: foreign-declaration `var`
int b = 2; // expect error: foreign-declaration Number
function c(n) { // expect error: foreign-declaration `method`
    n
}
procedure d(n) { // expect error: foreign-declaration `procedure`
    n
}
