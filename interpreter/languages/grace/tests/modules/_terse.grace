method say(thing) { print(thing) }
method hush is confidential { }
