// Collections: counting words with a list, a dictionary and a set.
def words = "the rain in the hills fills the river in spring".split " "

def counts = dictionary.empty
words.do { word ->
    counts.at(word) put(counts.at(word) ifAbsent { 0 } + 1)
}

def repeated = counts.keys.filter { word -> counts.at(word) > 1 } >> list
repeated.sort.do { word -> print "{word}: {counts.at(word)} times" }

def letters = words.fold { sum, word -> sum + word.size } startingWith 0
print "{words.size} words, {set(words).size} of them different, {letters} letters"
