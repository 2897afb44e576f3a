def _limit = 3 // expect error: older-grace 2016 pragma _limit
factory method stack {
    def items = []
    method top() { items[items.size] }
}
