class tank(n) {
    constructor full { tank 40 } // expect error: misplaced-constructor dot
}
