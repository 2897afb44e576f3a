import "io" as io
def file = io.open("notes.txt", "rw")
file.write "abc"
for (file.seek 1) do { each -> print(each) }
// expect: b
// expect: c
