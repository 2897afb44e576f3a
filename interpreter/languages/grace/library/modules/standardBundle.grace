dialect "none"
import "native:standard" as host

// Every name of the standard dialect. Another dialect offers them all with `use standardBundle.open`.
trait open {
    method print(value) {
        // Writes the value's asString as a line of output.
        host.print(value)
    }

    // Control structures. The compiler expands requests for these in place, so the bodies do not recurse.

    method if(condition) then(action) {
        // Runs the action when the condition is true.
        if (condition) then (action)
    }
    method if(condition) then(action) else(alternative) {
        // Runs one of two blocks, and answers its value.
        if (condition) then (action) else (alternative)
    }
    method while(condition) do(action) {
        // Runs the action again and again, as long as the condition block answers true beforehand.
        while (condition) do (action)
    }
    method do(action) while(condition) {
        // Runs the action once, and then again as long as the condition block answers true.
        do (action) while (condition)
    }
    method for(elements) do(action) {
        // Applies the action to each element in turn.
        for (elements) do (action)
    }
    method for(firsts) and(seconds) do(action) {
        // Applies the action to pairs of elements, until either collection runs out.
        def left = firsts.iterator
        def right = seconds.iterator
        while { left.hasNext && { right.hasNext } } do { action.apply(left.next, right.next) }
    }
    method repeat(count) times(action) {
        // Runs the action a fixed number of times.
        repeat (count) times (action)
    }
    method match(subject) case(branch) {
        // Applies the one case whose pattern matches. More cases and an else may follow.
        match (subject) case (branch)
    }
    method try(action) catch(handler) {
        // Runs the action, and gives the handler any exception that it matches.
        try (action) catch (handler)
    }
    method try(action) finally(cleanUp) {
        // Runs the action, and then the clean-up however the action ends.
        try (action) finally (cleanUp)
    }
    method valueOf(action) {
        // Answers the value of a block, which may have declarations of its own.
        valueOf (action)
    }

    method done {
        // The value of a statement that has nothing to answer.
        host.done
    }
    method π {
        // A circle's circumference divided by its diameter.
        host.pi
    }
    method pi {
        // Another name for π.
        host.pi
    }
    method hashCombine(first, second) {
        // One hash made from two, for an object whose equality compares two parts.
        host.hashCombine(first, second)
    }
    method infinity {
        // A number above every finite one.
        host.infinity
    }
    method min(a, b) {
        // The smaller of two values.
        if (b < a) then { b } else { a }
    }
    method max(a, b) {
        // The larger of two values.
        if (b > a) then { b } else { a }
    }

    method sequence⟦T⟧ {
        // Makes sequences, which are ordered and never change.
        host.sequence
    }
    method sequence⟦T⟧(elements) {
        // A new sequence of a collection's elements.
        host.sequence.withAll(elements)
    }
    method list⟦T⟧ {
        // Makes lists, which are ordered and can change.
        host.list
    }
    method list⟦T⟧(elements) {
        // A new list of a collection's elements.
        host.list.withAll(elements)
    }
    method set⟦T⟧ {
        // Makes sets, which hold no element twice.
        host.set
    }
    method set⟦T⟧(elements) {
        // A new set of a collection's elements.
        host.set.withAll(elements)
    }
    method dictionary⟦K, T⟧ {
        // Makes dictionaries, which look values up by their keys.
        host.dictionary
    }
    method dictionary⟦K, T⟧(bindings) {
        // A new dictionary from a collection of key::value bindings.
        host.dictionary.withAll(bindings)
    }
    method range {
        // Makes runs of whole numbers, with from(_)to(_) and from(_)downTo(_).
        host.range
    }
    method binding⟦K, T⟧ {
        // Makes bindings, with key(_)value(_).
        host.binding
    }
    method primitiveArray⟦T⟧ {
        // Makes arrays of a fixed size, indexed from 0, with new(_).
        host.primitiveArray
    }

    trait graceObject {
        // Has just the default methods that every object starts with.
    }

    trait equality {
        // Completes the equality of an object that supplies == and hash.
        method ==(other) is required
        method hash is required
        method ≠(other) { (self == other).not }
        method ::(value) { host.binding.key(self) value(value) }
        method prefix == { host.equalTo(self) }
        method prefix ≠ { host.negation(host.equalTo(self)) }
    }

    trait identityEquality {
        // Makes an object equal to itself and to nothing else.
        use equality
        method ==(other) { self.isMe(other) }
        method hash { self.myIdentityHash }
    }

    trait BasePattern {
        // Makes a full pattern of an object that supplies matches.
        method matches(subject) is required
        method &(other) { host.both(self, other) }
        method |(other) { host.either(self, other) }
        method prefix ¬ { host.negation(self) }
        method isType { false }
    }

    trait singleton {
        // A new object that equals and matches only itself.
        use identityEquality
        use BasePattern
        method matches(subject) { self.isMe(subject) }
    }

    class singleton(label) {
        // A new object that prints as the label, and that equals and matches only itself.
        use singleton
        method asString { label }
    }

    method Exception {
        // The kind that every other kind of exception refines.
        host.Exception
    }
    method ProgrammingError {
        // The program has a mistake in it.
        host.ProgrammingError
    }
    method EnvironmentException {
        // Something outside the program went wrong, such as a file or its input.
        host.EnvironmentException
    }
    method ResourceException {
        // The program ran past a limit on size or depth.
        host.ResourceException
    }
    method UserException {
        // A kind for a program's own use.
        host.UserException
    }
    method BoundsError {
        // An index is outside a collection.
        host.BoundsError
    }
    method IndexOutOfBounds {
        // Another name for BoundsError.
        host.BoundsError
    }
    method ConcurrentModification {
        // A collection changed while something was going through it.
        host.ConcurrentModification
    }
    method IteratorExhausted {
        // An iterator was asked for an element after its last.
        host.IteratorExhausted
    }
    method Exhausted {
        // Another name for IteratorExhausted.
        host.IteratorExhausted
    }
    method MatchError {
        // A match found no case, or more than one.
        host.MatchError
    }
    method NoSuchMethod {
        // An object got a request that it has no public method for.
        host.NoSuchMethod
    }
    method NoSuchObject {
        // A key or an element is not in a collection.
        host.NoSuchObject
    }
    method RequestError {
        // A method cannot work with the arguments that it was given.
        host.RequestError
    }
    method SizeUnknown {
        // A collection cannot tell how many elements it has.
        host.SizeUnknown
    }
    method SubobjectResponsibility {
        // A method was requested that an heir should have overridden.
        host.SubobjectResponsibility
    }
    method TypeError {
        // A value does not have the type that it needs.
        host.TypeError
    }
    method UnimplementedMethod {
        // An abstract or required method was never supplied.
        host.UnimplementedMethod
    }
    method UninitializedVariable {
        // A name was used before it had a value.
        host.UninitializedVariable
    }

    type None = host.noneType

    type Object = interface {
        asString → String // Text for a reader.
        asDebugString → String // Text for a programmer.
    }

    type Done = interface {
        asString → String
        asDebugString → String
    }

    type EqualityObject = Object & interface {
        ==(other: Object) → Boolean // Whether the two are equal.
        ≠(other: Object) → Boolean // Whether the two differ.
        hash → Number // A number that equal objects share.
        ::(value: Object) → Binding // A binding with this as its key.
        prefix == → Pattern // A pattern that matches whatever equals this.
    }

    type Pattern = Object & interface {
        matches(subject: Object) → Boolean // Whether the subject fits.
        &(other: Pattern) → Pattern // Matches what both match.
        |(other: Pattern) → Pattern // Matches what either matches.
        prefix ¬ → Pattern // Matches what this does not.
        isType → Boolean // Whether this pattern is a type too.
    }

    type Boolean = EqualityObject & interface {
        not → Boolean // The opposite.
        prefix ! → Boolean // The opposite.
        &&(other: PredicateOrBoolean) → Boolean // Whether both are true. A block runs only if needed.
        ||(other: PredicateOrBoolean) → Boolean // Whether either is true. A block runs only if needed.
    }

    type Number = EqualityObject & Pattern & interface {
        +(other: Number) → Number // Adds.
        -(other: Number) → Number // Subtracts.
        *(other: Number) → Number // Multiplies.
        /(other: Number) → Number // Divides, keeping any fraction.
        ÷(other: Number) → Number // Divides, giving a whole number.
        %(other: Number) → Number // What ÷ leaves over, which is never negative.
        ^(power: Number) → Number // Raises to a power.
        prefix - → Number // With the opposite sign.
        <(other: Number) → Boolean // Is less than.
        ≤(other: Number) → Boolean // Is at most.
        >(other: Number) → Boolean // Is more than.
        ≥(other: Number) → Boolean // Is at least.
        compare(other: Number) → Number // -1, 0 or 1, as this is less, equal or more.
        ..(last: Number) → Sequence⟦Number⟧ // The whole numbers from this up to last.
        downTo(last: Number) → Sequence⟦Number⟧ // The whole numbers from this down to last.
        @(y: Number) → Point // The point with this as its x.
        asStringDecimals(digits: Number) → String // Text with that many digits after the point.
        inBase(radix: Number) → String // The digits in another base.
        isInteger → Boolean // Whether it is whole.
        isEven → Boolean // Whether it is a multiple of 2.
        isOdd → Boolean // Whether it is whole but not even.
        isNaN → Boolean // Whether it is the result of a meaningless sum, such as 0 / 0.
        truncated → Number // Rounded towards zero.
        rounded → Number // Rounded to the nearest whole number.
        floor → Number // Rounded down.
        ceiling → Number // Rounded up.
        abs → Number // Without its sign.
        sgn → Number // Its sign alone: -1, 0 or 1.
        sqrt → Number // The square root.
        sin → Number // The sine of an angle in radians.
        cos → Number // The cosine of an angle in radians.
        tan → Number // The tangent of an angle in radians.
        asin → Number // The angle that has this sine.
        acos → Number // The angle that has this cosine.
        atan → Number // The angle that has this tangent.
        exp → Number // e to this power.
        ln → Number // The logarithm to base e.
        lg → Number // The logarithm to base 2.
        log10 → Number // The logarithm to base 10.
        prefix < → Pattern // Matches smaller numbers.
        prefix ≤ → Pattern // Matches this and smaller numbers.
        prefix > → Pattern // Matches larger numbers.
        prefix ≥ → Pattern // Matches this and larger numbers.
    }

    type String = EqualityObject & Pattern & Sequenceable & interface {
        ++(other: Object) → String // This text, and then the other's asString.
        *(count: Number) → String // This text, that many times over.
        <(other: String) → Boolean // Sorts before.
        ≤(other: String) → Boolean // Sorts before, or is equal.
        >(other: String) → Boolean // Sorts after.
        ≥(other: String) → Boolean // Sorts after, or is equal.
        compare(other: String) → Number // -1, 0 or 1, as this sorts before, with or after.
        asLower → String // In small letters.
        asUpper → String // In capitals.
        capitalized → String // With a capital at the start of each word.
        asNumber → Number // The number that it spells, or NaN.
        ord → Number // The Unicode number of its first character.
        contains(part: String) → Boolean // Whether part occurs in it.
        startsWith(part: String) → Boolean // Whether part is at the front.
        endsWith(part: String) → Boolean // Whether part is at the end.
        startsWithDigit → Boolean // Whether a digit comes first.
        startsWithLetter → Boolean // Whether a letter comes first.
        startsWithPeriod → Boolean // Whether a full stop comes first.
        startsWithSpace → Boolean // Whether a space comes first.
        indexOf(part: String) → Number // Where part first occurs, or 0.
        indexOf(part: String) ifAbsent(action: Function0) // With a fallback.
        indexOf(part: String) startingAt(start: Number) → Number // Searches forwards from start.
        indexOf(part: String) startingAt(start: Number) ifAbsent(action: Function0) // With a fallback.
        lastIndexOf(part: String) → Number // Where part last occurs, or 0.
        lastIndexOf(part: String) ifAbsent(action: Function0) // With a fallback.
        lastIndexOf(part: String) startingAt(start: Number) → Number // Searches backwards from start.
        lastIndexOf(part: String) startingAt(start: Number) ifAbsent(action: Function0) // With a fallback.
        substringFrom(start: Number) → String // From start to the end.
        substringFrom(start: Number) to(stop: Number) → String // From start to stop, both included.
        substringFrom(start: Number) size(count: Number) → String // Up to count characters from start.
        replace(part: String) with(replacement: String) → String // With every occurrence exchanged.
        split(separator: String) → List⟦String⟧ // The pieces between the separators.
        trim → String // Without white space at either end.
        quoted → String // With escapes, as it would stand between quotes.
    }

    type Point = EqualityObject & interface {
        x → Number // The first coordinate.
        y → Number // The second coordinate.
        +(other: Point) → Point // Adds, coordinate by coordinate.
        -(other: Point) → Point // Subtracts, coordinate by coordinate.
        *(factor: Number) → Point // Multiplies both coordinates.
        /(divisor: Number) → Point // Divides both coordinates.
        prefix - → Point // On the opposite side of the origin.
        length → Number // How far it is from the origin.
        distanceTo(other: Point) → Number // How far it is from the other.
        dot(other: Point) → Number // The scalar product.
        ⋅(other: Point) → Number // The scalar product.
        norm → Point // Scaled to length 1.
    }

    type Binding⟦K, T⟧ = Object & interface {
        key → K // What stands before the ::.
        value → T // What stands after the ::.
    }

    type Function0⟦R⟧ = Object & interface { apply → R }
    type Function1⟦A, R⟧ = Object & interface { apply(a: A) → R }
    type Function2⟦A, B, R⟧ = Object & interface { apply(a: A, b: B) → R }
    type Function3⟦A, B, C, R⟧ = Object & interface { apply(a: A, b: B, c: C) → R }
    type Procedure0 = Object & Function0⟦Done⟧
    type Procedure1⟦A⟧ = Object & Function1⟦A, Done⟧
    type Procedure2⟦A, B⟧ = Object & Function2⟦A, B, Done⟧
    type Procedure3⟦A, B, C⟧ = Object & Function3⟦A, B, C, Done⟧
    type Predicate0 = Object & Function0⟦Boolean⟧
    type Predicate1⟦A⟧ = Object & Function1⟦A, Boolean⟧
    type Predicate2⟦A, B⟧ = Object & Function2⟦A, B, Boolean⟧
    type Predicate3⟦A, B, C⟧ = Object & Function3⟦A, B, C, Boolean⟧
    type PredicateOrBoolean = Predicate0 | Boolean

    // The older names of the function types.
    type Block = Function0 | Function1 | Function2 | Function3
    type Block0⟦R⟧ = Function0⟦R⟧
    type Block1⟦A, R⟧ = Function1⟦A, R⟧
    type Block2⟦A, B, R⟧ = Function2⟦A, B, R⟧
    type Block3⟦A, B, C, R⟧ = Function3⟦A, B, C, R⟧

    type Iterator⟦T⟧ = Object & interface {
        hasNext → Boolean // Whether any element is left.
        next → T // Moves on, and answers the element.
    }

    type Iterable⟦T⟧ = Object & interface {
        iterator → Iterator⟦T⟧ // Hands out the elements one at a time.
    }

    type Sink⟦T⟧ = Object & interface {
        <<(source: Collection⟦T⟧) → Collection⟦T⟧ // Takes in the source's elements.
    }

    type Collection⟦T⟧ = Iterable⟦T⟧ & Sink⟦T⟧ & interface {
        isEmpty → Boolean // Whether it has no elements.
        size → Number // How many elements it has.
        sizeIfUnknown(action: Function0⟦Number⟧) → Number // The size, or the action's value if that needs counting.
        first → T // The element that comes first.
        do(action: Procedure1⟦T⟧) → Done // Applies the action to each element.
        do(action: Procedure1⟦T⟧) separatedBy(between: Procedure0) → Done // Also runs a block between elements.
        map(transform: Function1) → Collection // The block's result for each element, worked out when needed.
        filter(test: Predicate1⟦T⟧) → Collection⟦T⟧ // The elements that pass, worked out when needed.
        fold(combine: Function2) startingWith(initial) // Combines the elements, one by one, into a single result.
        anySatisfy(test: Predicate1⟦T⟧) → Boolean // Whether some element passes.
        allSatisfy(test: Predicate1⟦T⟧) → Boolean // Whether every element passes.
        ++(other: Collection⟦T⟧) → Collection⟦T⟧ // A new collection with the elements of both.
        >>(target: Sink⟦T⟧) → Collection⟦T⟧ // Pours the elements into a collection or a factory.
    }

    type Enumerable⟦T⟧ = Collection⟦T⟧ & interface {
        values → Enumerable⟦T⟧ // The elements, in order.
        keysAndValuesDo(action: Procedure2⟦Number, T⟧) → Done // Applies the action to each index and element.
        sorted → Sequenceable⟦T⟧ // A new collection, in rising order.
        sortedBy(comparison: Function2⟦T, T, Number⟧) → Sequenceable⟦T⟧ // A new collection, in the block's order.
    }

    type Sequenceable⟦T⟧ = Enumerable⟦T⟧ & interface {
        at(index: Number) → T // The element at an index, counting from 1.
        at(index: Number) ifAbsent(action: Function0) // The element, or else the action's value.
        second → T // The element at 2.
        third → T // The element at 3.
        fourth → T // The element at 4.
        fifth → T // The element at 5.
        last → T // The element at the end.
        indices → Sequence⟦Number⟧ // The numbers from 1 to the size.
        keys → Sequence⟦Number⟧ // The indices.
        indexOf(sought: T) → Number // Where an equal element first occurs.
        indexOf(sought: T) ifAbsent(action: Function0) // Where it occurs, or else the action's value.
        contains(sought: T) → Boolean // Whether an equal element is there.
        reversed → Sequenceable⟦T⟧ // A new collection, back to front.
    }

    type Sequence⟦T⟧ = EqualityObject & Sequenceable⟦T⟧

    type List⟦T⟧ = Sequenceable⟦T⟧ & interface {
        at(index: Number) put(element: T) → List⟦T⟧ // Replaces an element, or adds one just past the end.
        add(element: T) → List⟦T⟧ // Adds at the end.
        addLast(element: T) → List⟦T⟧ // Adds at the end.
        addFirst(element: T) → List⟦T⟧ // Adds at the front.
        addAll(elements: Collection⟦T⟧) → List⟦T⟧ // Adds them all at the end.
        addAllFirst(elements: Collection⟦T⟧) → List⟦T⟧ // Adds them all at the front.
        insert(element: T) at(index: Number) → List⟦T⟧ // Adds at an index, moving the rest along.
        removeFirst → T // Takes out the element at the front.
        removeLast → T // Takes out the element at the end.
        pop → T // Takes out the element at the end.
        removeAt(index: Number) → T // Takes out the element at an index.
        remove(element: T) → List⟦T⟧ // Takes out the first equal element.
        remove(element: T) ifAbsent(action: Procedure0) → List⟦T⟧ // Runs the action if there is none.
        removeAll(elements: Collection⟦T⟧) → List⟦T⟧ // Takes out each of these.
        removeAll(elements: Collection⟦T⟧) ifAbsent(action: Procedure0) → List⟦T⟧ // Runs the action for any missing.
        clear → List⟦T⟧ // Takes out everything.
        sort → List⟦T⟧ // Puts this list in rising order.
        sortBy(comparison: Function2⟦T, T, Number⟧) → List⟦T⟧ // Puts this list in the block's order.
        reverse → List⟦T⟧ // Turns this list back to front.
        copy → List⟦T⟧ // A new list with the same elements.
    }

    type Set⟦T⟧ = Collection⟦T⟧ & interface {
        add(element: T) → Set⟦T⟧ // Adds it, unless an equal one is there.
        addAll(elements: Collection⟦T⟧) → Set⟦T⟧ // Adds each of these.
        remove(element: T) → Set⟦T⟧ // Takes it out.
        remove(element: T) ifAbsent(action: Procedure0) → Set⟦T⟧ // Runs the action if it is not there.
        removeAll(elements: Collection⟦T⟧) → Set⟦T⟧ // Takes out each of these.
        removeAll(elements: Collection⟦T⟧) ifAbsent(action: Procedure1⟦T⟧) → Set⟦T⟧ // Gives the action any missing.
        clear → Set⟦T⟧ // Takes out everything.
        contains(sought: T) → Boolean // Whether an equal element is there.
        find(test: Predicate1⟦T⟧) ifNone(action: Function0) // An element that passes, or else the action's value.
        copy → Set⟦T⟧ // A new set with the same elements.
        **(other: Set⟦T⟧) → Set⟦T⟧ // The elements that are in both.
        --(other: Set⟦T⟧) → Set⟦T⟧ // The elements that the other lacks.
        isSubset(other: Set⟦T⟧) → Boolean // Whether the other has all of these.
        isSuperset(other: Collection⟦T⟧) → Boolean // Whether this has all of the other's.
        into(target: Collection⟦T⟧) → Collection⟦T⟧ // Adds these elements to the target.
    }

    type Dictionary⟦K, T⟧ = Collection⟦T⟧ & interface {
        at(key: K) → T // The value for a key.
        at(key: K) ifAbsent(action: Function0) // The value, or else the action's value.
        at(key: K) put(value: T) → Dictionary⟦K, T⟧ // Sets the value for a key.
        containsKey(key: K) → Boolean // Whether the key is there.
        containsValue(value: T) → Boolean // Whether some key has this value.
        contains(value: T) → Boolean // Whether some key has this value.
        removeKey(key: K) → Dictionary⟦K, T⟧ // Takes out a key and its value.
        removeAllKeys(removals: Collection⟦K⟧) → Dictionary⟦K, T⟧ // Takes out each of these keys.
        removeValue(value: T) → Dictionary⟦K, T⟧ // Takes out every key that has this value.
        removeAllValues(removals: Collection⟦T⟧) → Dictionary⟦K, T⟧ // Does so for each of these values.
        clear → Dictionary⟦K, T⟧ // Takes out everything.
        keys → Enumerable⟦K⟧ // The keys, oldest first.
        values → Enumerable⟦T⟧ // The values, in the order of their keys.
        bindings → Enumerable⟦Binding⟦K, T⟧ ⟧ // Each key with its value.
        keysAndValuesDo(action: Procedure2⟦K, T⟧) → Done // Applies the action to each key and its value.
        keysDo(action: Procedure1⟦K⟧) → Done // Applies the action to each key.
        valuesDo(action: Procedure1⟦T⟧) → Done // Applies the action to each value.
        copy → Dictionary⟦K, T⟧ // A new dictionary with the same bindings.
        --(other: Dictionary⟦K, T⟧) → Dictionary⟦K, T⟧ // A new dictionary without the other's keys.
    }

    type CollectionFactory⟦T⟧ = Sink⟦T⟧ & interface {
        empty → Collection⟦T⟧ // A new collection with nothing in it.
        with(element: T) → Collection⟦T⟧ // A new collection of one element.
        withAll(elements: Collection⟦T⟧) → Collection⟦T⟧ // A new collection of these elements.
    }

    type DictionaryFactory⟦K, T⟧ = Object & CollectionFactory⟦Binding⟦K, T⟧ ⟧

    type Array⟦T⟧ = Iterable⟦T⟧ & interface {
        size → Number // How many slots it has.
        at(index: Number) → T // What is in a slot, counting from 0.
        at(index: Number) put(element: T) → Done // Fills a slot.
        sortInitial(count: Number) by(comparison: Function2) → Array⟦T⟧ // Sorts the first slots and empties the rest.
    }

    type ExceptionKind = EqualityObject & Pattern & interface {
        name → String // What this kind is called.
        parent → ExceptionKind // The kind that this one refines.
        refine(name: String) → ExceptionKind // A new, more specific kind.
        raise(message: String) → None // Abandons the work under way, and looks for a handler.
        raise(message: String) with(data: Object) → None // Raises it with an object for the handler.
    }

    type ExceptionPacket = Object & interface {
        exception → ExceptionKind // Its kind.
        message → String // What went wrong.
        data → Object // The object that was raised with it.
        lineNumber → Number // The line where it was raised.
        moduleName → String // The module where it was raised.
        backtrace → List⟦String⟧ // The requests that were under way, outermost first.
    }

    type Type⟦T⟧ = EqualityObject & Pattern & interface {
        name → String // What the type is called.
        isNone → Boolean // Whether nothing can match it.
        +(other: Type) → Type // The methods that both types have.
        <:(other: Type) → Boolean // Whether this conforms to the other.
        :>(other: Type) → Boolean // Whether the other conforms to this.
        :=:(other: Type) → Boolean // Whether each conforms to the other.
        interfaces → Sequence⟦Interface⟧ // Its alternatives.
        subject → Type // The type that it stands for.
    }

    type Interface⟦T⟧ = Type⟦T⟧ & interface {
        methods → Dictionary⟦String, Signature⟧ // Its signatures, by name.
        methodNames → Sequence⟦String⟧ // The names of its methods, sorted.
        methodAt(name: String) → Signature // The signature of one method.
        -(other: Interface) → Interface // Without the other's methods.
    }

    type Signature = Object & interface {
        name → String // The method's full name, such as at(_)put(_).
        arguments → Sequence⟦Type⟧ // The types of its parameters.
        result → Type // The type of its result.
    }
}
