import "io" as io

print(io.open("io-project-file.grace", "r").nextLine) // expect: import "io" as io
io.unlink "io-project-file.grace"
print(io.exists "io-project-file.grace") // expect: false
