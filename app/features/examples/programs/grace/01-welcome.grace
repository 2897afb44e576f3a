// Welcome: click anything to see how Grace reads it.
def delivery = 4

method quote(price) {
    for (1..3) do { count ->
        def total = delivery + count * price
        print "{count} for ${total}, delivered"
    }
}

quote 7
