class counter {
    var count is public := 5
    method show { print(count) }
}
class stuck {
    inherit counter alias real = count
    method count is override { real * 0 }
    method peek { real }
}
stuck.show // expect: 0
print(stuck.peek) // expect: 5
