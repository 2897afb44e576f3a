def tested is annotation
method sure is tested { "yes" }
print(sure) // expect: yes
