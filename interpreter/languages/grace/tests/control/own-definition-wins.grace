method if(c) then(b) { "mine" }
print(if (true) then { "built in" }) // expect: mine
print(if (true) then { "built in" } else { "" }) // expect: built in
