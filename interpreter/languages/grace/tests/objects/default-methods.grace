trait quiet { method hush { } }
class named { method asString { "named" } }
class plain { inherit graceObject alias usual = asString; method asString { "<{usual}>" } }
print(object { inherit named; use quiet }) // expect: named
print(plain) // expect: <a plain>
