class dog(name) {
    method bark { "{name}!" }
}
dog "Rex".name // expect error: no-such-method is a parameter
