import "native:standard" as host

// The standard collections under one name, and traits for writing a collection of your own.

type Iterator⟦T⟧ = outer.Iterator⟦T⟧
type Collection⟦T⟧ = outer.Collection⟦T⟧
type Enumerable⟦T⟧ = outer.Enumerable⟦T⟧
type Sequenceable⟦T⟧ = outer.Sequenceable⟦T⟧
type Sequence⟦T⟧ = outer.Sequence⟦T⟧
type List⟦T⟧ = outer.List⟦T⟧
type Set⟦T⟧ = outer.Set⟦T⟧
type Dictionary⟦K, T⟧ = outer.Dictionary⟦K, T⟧
type Binding⟦K, T⟧ = outer.Binding⟦K, T⟧
type Sink⟦T⟧ = outer.Sink⟦T⟧
type CollectionFactory⟦T⟧ = outer.CollectionFactory⟦T⟧
type DictionaryFactory⟦K, T⟧ = outer.DictionaryFactory⟦K, T⟧

method BoundsError { host.BoundsError }
method ConcurrentModification { host.ConcurrentModification }
method IteratorExhausted { host.IteratorExhausted }
method NoSuchObject { host.NoSuchObject }
method SizeUnknown { host.SizeUnknown }

method sequence⟦T⟧ { host.sequence }
method sequence⟦T⟧(elements) { host.sequence.withAll(elements) }
method list⟦T⟧ { host.list }
method list⟦T⟧(elements) { host.list.withAll(elements) }
method set⟦T⟧ { host.set }
method set⟦T⟧(elements) { host.set.withAll(elements) }
method dictionary⟦K, T⟧ { host.dictionary }
method dictionary⟦K, T⟧(bindings) { host.dictionary.withAll(bindings) }
method range { host.range }
method binding⟦K, T⟧ { host.binding }

method lazyConcatenation⟦T⟧(front, back) {
    host.concatenated(front, back)
}

// A built-in collection that reads through the source's iterator, and so has every method that the traits need.
method viewOf(source) is confidential { host.concatenated(source, []) }

trait collection⟦T⟧ {
    // Gives the type Collection to an object that supplies iterator.
    method iterator is required
    method isEmpty { self.iterator.hasNext.not }
    method size { viewOf(self).size }
    method sizeIfUnknown(action) { self.size }
    method first { viewOf(self).first }
    method do(action) { viewOf(self).do(action) }
    method do(action) separatedBy(between) { viewOf(self).do(action) separatedBy(between) }
    method map⟦R⟧(transform) { viewOf(self).map(transform) }
    method filter(test) { viewOf(self).filter(test) }
    method fold⟦R⟧(combine) startingWith(initial) { viewOf(self).fold(combine) startingWith(initial) }
    method anySatisfy(test) { viewOf(self).anySatisfy(test) }
    method allSatisfy(test) { viewOf(self).allSatisfy(test) }
    method contains(sought) { viewOf(self).contains(sought) }
    method ++(other) { host.concatenated(self, other) }
    method <<(source) { self ++ source }
    method >>(target) { target << self }
}

trait enumerable⟦T⟧ {
    // Gives the type Enumerable, and equality, to an object that supplies iterator.
    use collection⟦T⟧
    method values { self }
    method keysAndValuesDo(action) { viewOf(self).keysAndValuesDo(action) }
    method sorted { viewOf(self).sorted }
    method sortedBy(comparison) { viewOf(self).sortedBy(comparison) }
    method ==(other) { viewOf(self) == other }
    method ≠(other) { (self == other).not }
}

trait indexable⟦T⟧ {
    use enumerable⟦T⟧
    method size is required
    method at(index) is required
    method iterator { self.indices.map { index → self.at(index) }.iterator }
    method at(index) ifAbsent(action) {
        if (self.indices.contains(index)) then { self.at(index) } else { action.apply }
    }
    method first { self.at(1) }
    method second { self.at(2) }
    method third { self.at(3) }
    method fourth { self.at(4) }
    method fifth { self.at(5) }
    method last { self.at(self.size) }
    method indices { 1..self.size }
    method keys { self.indices }
    method indexOf(sought) { sequence(self).indexOf(sought) }
    method indexOf(sought) ifAbsent(action) { sequence(self).indexOf(sought) ifAbsent(action) }
    method reversed { sequence(self).reversed }
}
