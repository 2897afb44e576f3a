import "io" as io

def notes = io.open("diary/notes.txt", "w")
notes.write "one\ntwo\n"
print(io.open("diary/notes.txt", "r").size) // expect: 0
notes.close

def more = io.open("./diary/../diary/notes.txt", "a")
more.write "three"
more.seek 4.write "TWO"
more.close

def reader = io.open("diary/notes.txt", "r")
while { reader.hasNext } do { print(reader.nextLine) }
// expect: one
// expect: TWO
// expect: three
print(reader.seekBackward 2.next) // expect: e
print(reader.read.size) // expect: 13

io.open("diary/later.txt", "w").close
print(io.newer("diary/later.txt", "diary/notes.txt")) // expect: true
io.changeDirectory "diary"
print(io.listdir ".") // expect: [later.txt, notes.txt]
print(io.realpath "notes.txt") // expect: diary/notes.txt
io.unlink "notes.txt"
print(io.exists "notes.txt") // expect: false
print(io.exists "../diary") // expect: true
