dialect "objectdraw"
try { color.r 0 g 256 b 0 } catch { e: ColorOutOfRange ->
    print(e.message) // expect: the green in a colour must be from 0 to 255, not 256
}
