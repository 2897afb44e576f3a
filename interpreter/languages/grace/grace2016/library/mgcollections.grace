#pragma grace2016
// The collections of 2013.
import "native:standard" as host

def list = object {
    method new<T>(*elements) { host.list.withAll(elements) }
}

def set = object {
    method new<T>(*elements) { host.set.withAll(elements) }
}

class map.new<K, T> {
    def entries = host.dictionary.empty

    method put(key, value) {
        entries.at(key) put(value)
        self
    }
    method get(key) { entries.at(key) }
    method get(key) ifAbsent(action) { entries.at(key) ifAbsent(action) }
    method contains(key) { entries.containsKey(key) }
    method size { entries.size }
    method iterator { entries.keys.iterator }
    method do(action) { entries.keysDo(action) }
    method asString { "map.new{host.sequence.withAll(entries.bindings)}" }
}
