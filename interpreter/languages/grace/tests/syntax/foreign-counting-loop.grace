for (int i = 0; i < 3; i++) { // expect error: foreign-for 0..2
    print(i);
}
