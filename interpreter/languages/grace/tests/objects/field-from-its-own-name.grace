class dog(name) {
    def name is public = name // expect error: initialised-from-itself not the parameter
}
