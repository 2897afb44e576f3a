class coin.worth(n) { // expect warning: older-dotted-class
    method value { n }
}
print(coin.worth(5).value) // expect: 5
class coin.penny { // expect warning: older-dotted-class
    inherit coin.worth 1
}
print(coin.penny.value) // expect: 1
