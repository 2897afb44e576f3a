#pragma grace2016
// The standard names of 2016 that today's Grace has dropped or changed.
import "standardBundle" as standardBundle
import "native:standard" as host

trait additions {
    method Singleton {
        // Makes objects that equal and match only themselves, with new and named(_).
        singletons
    }
    method emptyList<T> {
        // A new list with nothing in it.
        host.list.empty
    }
    method emptySet<T> {
        // A new set with nothing in it.
        host.set.empty
    }
    method emptySequence<T> {
        // A sequence with nothing in it.
        host.sequence.empty
    }
    method emptyDictionary<K, T> {
        // A new dictionary with nothing in it.
        host.dictionary.empty
    }
    method abstract {
        // The body of a method that an heir must override.
        SubobjectResponsibility.raise "an abstract method was requested, and no heir has overridden it"
    }
    method required {
        // The body of a method that the user of a trait must supply.
        SubobjectResponsibility.raise "a required method was requested, and nothing has supplied it"
    }
    method min(a, b, c, *more) {
        // The least of three or more values.
        (host.sequence.withAll [b, c] ++ more).fold { least, each -> if (each < least) then { each } else { least } }
            startingWith(a)
    }
    method max(a, b, c, *more) {
        // The greatest of three or more values.
        (host.sequence.withAll [b, c] ++ more).fold { most, each -> if (each > most) then { each } else { most } }
            startingWith(a)
    }
    method Error {
        // A kind of exception for a program to raise and refine.
        errorKind
    }
    method RuntimeError {
        // A kind of exception that refines Error.
        runtimeErrorKind
    }
    method prelude {
        // The standard names, as an object. A dialect passes them on with `inherit prelude.methods`.
        standardNames
    }
    method collections {
        // The collection factories, types, exceptions and traits, as an object.
        standardNames
    }
    method binding<K, T> {
        // Makes bindings, with key(_)value(_).
        bindingFactory
    }
    method collectionFactory<T> {
        // Inherit collectionFactory.trait, and supply withAll(_), to get with and empty.
        factoryTraits
    }
    method iterable<T> {
        // Inherit iterable.trait, and supply hasNext and next, to get the methods of an iterator.
        iterableTraits
    }
    method enumerable<T> {
        // Inherit enumerable.trait, and supply iterator, do(_) and size, to get the methods of a collection.
        enumerableTraits
    }

    type Dynamic = Unknown

    type Dictionary<K, T> = interface {
        size -> Number
        containsKey(key: K) -> Boolean
        at(key: K) -> T
        at(key: K) put(value: T)
        keys
        values
        bindings
    }
}

trait open {
    use standardBundle.open exclude binding exclude Dictionary
    use additions
}

def standardNames = object {
    use open
    class methods { use open }
    class new { use open }
    method asString { "the standard names" }
}

def errorKind = Exception.refine "Error"
def runtimeErrorKind = errorKind.refine "RuntimeError"

def singletons = object {
    class new { use singleton }
    class named(label) { use singleton(label) }
    method asString { "Singleton" }
}

def bindingFactory = object {
    class key(theKey) value(theValue) {
        method key { theKey }
        method value { theValue }
        method builtInBinding is confidential { host.binding.key(self.key) value(self.value) }
        method ==(other) { builtInBinding == other }
        method hash { builtInBinding.hash }
        method asString { builtInBinding.asString }
        method asDebugString { builtInBinding.asDebugString }
    }
    method asString { "the binding factory" }
}

def factoryTraits = object {
    class trait<T> {
        method withAll(elements) is required
        method with(*elements) { self.withAll(elements) }
        method empty { self.withAll(host.sequence.empty) }
    }
}

trait conversions {
    method do(action) is required
    method fold(combine) startingWith(initial) {
        var result := initial
        self.do { each -> result := combine.apply(result, each) }
        result
    }
    method reduce(initial, combine) { self.fold(combine) startingWith(initial) }
    method into(target) {
        self.do { each -> target.add(each) }
        target
    }
    method onto(factory) { self.asList.onto(factory) }
    method asList { self.into(host.list.empty) }
    method asSet { self.into(host.set.empty) }
    method asSequence { host.sequence.withAll(self.asList) }
    method iter { self.iterator }
}

def iterableTraits = object {
    class trait<T> {
        use conversions
        method hasNext is required
        method next is required
        method iterator { self }
        method havemore { self.hasNext }
        method do(action) {
            while { self.hasNext } do { action.apply(self.next) }
        }
        method map(transform) { mapping(self) by(transform) }
        method filter(test) { filtering(self) by(test) }
    }
}

def enumerableTraits = object {
    class trait<T> {
        use conversions
        method iterator is required
        method size is required
        method isEmpty { self.size == 0 }
        method do(action) separatedBy(between) {
            var isFirst := true
            self.do { each ->
                if (isFirst) then { isFirst := false } else { between.apply }
                action.apply(each)
            }
        }
        method map(transform) { mapping(self.iterator) by(transform) }
        method filter(test) { filtering(self.iterator) by(test) }
    }
}

class mapping(source) by(transform) is confidential {
    inherit iterableTraits.trait
    method hasNext { source.hasNext }
    method next { transform.apply(source.next) }
    method asString { "an iterator" }
}

class filtering(source) by(test) is confidential {
    inherit iterableTraits.trait
    var isAhead := false
    var found
    method hasNext {
        while { isAhead.not && { source.hasNext } } do {
            found := source.next
            isAhead := test.apply(found)
        }
        isAhead
    }
    method next {
        if (hasNext.not) then { IteratorExhausted.raise "the filtered iterator has no more elements" }
        isAhead := false
        found
    }
    method asString { "an iterator" }
}
