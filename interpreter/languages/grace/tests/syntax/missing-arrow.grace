for (1..3) do { n // expect error: block-parameters arrow
    print(n)
}
