trait sides {
    method left { "left" }
    method right { "right" }
}
def loud = object {
    use sides alias left = right // expect warning: alias-replaces `exclude left`
    print(left) // expect: right
}
def quiet = object {
    use sides alias left = right exclude left
    print(left) // expect: right
}
