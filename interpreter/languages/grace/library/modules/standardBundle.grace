dialect "none"
import "native:standard" as host

// Every name of the standard dialect. Another dialect offers them all with `use standardBundle.open`.
trait open {
    method print(value) {
        host.print(value)
    }

    // Control structures. The compiler expands requests for these in place, so the bodies do not recurse.

    method if(condition) then(action) {
        if (condition) then (action)
    }
    method if(condition) then(action) else(alternative) {
        if (condition) then (action) else (alternative)
    }
    method while(condition) do(action) {
        while (condition) do (action)
    }
    method do(action) while(condition) {
        do (action) while (condition)
    }
    method for(elements) do(action) {
        for (elements) do (action)
    }
    method for(firsts) and(seconds) do(action) {
        def left = firsts.iterator
        def right = seconds.iterator
        while { left.hasNext && { right.hasNext } } do { action.apply(left.next, right.next) }
    }
    method repeat(count) times(action) {
        repeat (count) times (action)
    }
    method match(subject) case(branch) {
        match (subject) case (branch)
    }
    method try(action) catch(handler) {
        try (action) catch (handler)
    }
    method try(action) finally(cleanUp) {
        try (action) finally (cleanUp)
    }
    method valueOf(action) {
        valueOf (action)
    }

    method done {
        host.done
    }
    method π {
        host.pi
    }
    method pi {
        host.pi
    }
    method hashCombine(first, second) {
        host.hashCombine(first, second)
    }
    method infinity {
        host.infinity
    }
    method min(a, b) {
        if (b < a) then { b } else { a }
    }
    method max(a, b) {
        if (b > a) then { b } else { a }
    }

    method sequence⟦T⟧ {
        host.sequence
    }
    method sequence⟦T⟧(elements) {
        host.sequence.withAll(elements)
    }
    method list⟦T⟧ {
        host.list
    }
    method list⟦T⟧(elements) {
        host.list.withAll(elements)
    }
    method set⟦T⟧ {
        host.set
    }
    method set⟦T⟧(elements) {
        host.set.withAll(elements)
    }
    method dictionary⟦K, T⟧ {
        host.dictionary
    }
    method dictionary⟦K, T⟧(bindings) {
        host.dictionary.withAll(bindings)
    }
    method range {
        host.range
    }
    method binding⟦K, T⟧ {
        host.binding
    }
    method primitiveArray⟦T⟧ {
        host.primitiveArray
    }

    trait graceObject {
        // Has just the default methods that every object starts with.
    }

    trait equality {
        method ==(other) is required
        method hash is required
        method ≠(other) { (self == other).not }
        method ::(value) { host.binding.key(self) value(value) }
        method prefix == { host.equalTo(self) }
        method prefix ≠ { host.negation(host.equalTo(self)) }
    }

    trait identityEquality {
        use equality
        method ==(other) { self.isMe(other) }
        method hash { self.myIdentityHash }
    }

    trait BasePattern {
        method matches(subject) is required
        method &(other) { host.both(self, other) }
        method |(other) { host.either(self, other) }
        method prefix ¬ { host.negation(self) }
        method isType { false }
    }

    trait singleton {
        use identityEquality
        use BasePattern
        method matches(subject) { self.isMe(subject) }
    }

    class singleton(label) {
        use singleton
        method asString { label }
    }

    method Exception {
        host.Exception
    }
    method ProgrammingError {
        host.ProgrammingError
    }
    method EnvironmentException {
        host.EnvironmentException
    }
    method ResourceException {
        host.ResourceException
    }
    method UserException {
        host.UserException
    }
    method BoundsError {
        host.BoundsError
    }
    method IndexOutOfBounds {
        host.BoundsError
    }
    method ConcurrentModification {
        host.ConcurrentModification
    }
    method IteratorExhausted {
        host.IteratorExhausted
    }
    method Exhausted {
        host.IteratorExhausted
    }
    method MatchError {
        host.MatchError
    }
    method NoSuchMethod {
        host.NoSuchMethod
    }
    method NoSuchObject {
        host.NoSuchObject
    }
    method RequestError {
        host.RequestError
    }
    method SizeUnknown {
        host.SizeUnknown
    }
    method SubobjectResponsibility {
        host.SubobjectResponsibility
    }
    method TypeError {
        host.TypeError
    }
    method UnimplementedMethod {
        host.UnimplementedMethod
    }
    method UninitializedVariable {
        host.UninitializedVariable
    }

    type None = host.noneType

    type Object = interface {
        asString → String
        asDebugString → String
    }

    type Done = interface {
        asString → String
        asDebugString → String
    }

    type EqualityObject = Object & interface {
        ==(other: Object) → Boolean
        ≠(other: Object) → Boolean
        hash → Number
        ::(value: Object) → Binding
        prefix == → Pattern
    }

    type Pattern = Object & interface {
        matches(subject: Object) → Boolean
        &(other: Pattern) → Pattern
        |(other: Pattern) → Pattern
        prefix ¬ → Pattern
        isType → Boolean
    }

    type Boolean = EqualityObject & interface {
        not → Boolean
        prefix ! → Boolean
        &&(other: PredicateOrBoolean) → Boolean
        ||(other: PredicateOrBoolean) → Boolean
    }

    type Number = EqualityObject & Pattern & interface {
        +(other: Number) → Number
        -(other: Number) → Number
        *(other: Number) → Number
        /(other: Number) → Number
        ÷(other: Number) → Number
        %(other: Number) → Number
        ^(power: Number) → Number
        prefix - → Number
        <(other: Number) → Boolean
        ≤(other: Number) → Boolean
        >(other: Number) → Boolean
        ≥(other: Number) → Boolean
        compare(other: Number) → Number
        ..(last: Number) → Sequence⟦Number⟧
        downTo(last: Number) → Sequence⟦Number⟧
        @(y: Number) → Point
        asStringDecimals(digits: Number) → String
        inBase(radix: Number) → String
        isInteger → Boolean
        isEven → Boolean
        isOdd → Boolean
        isNaN → Boolean
        truncated → Number
        rounded → Number
        floor → Number
        ceiling → Number
        abs → Number
        sgn → Number
        sqrt → Number
        sin → Number
        cos → Number
        tan → Number
        asin → Number
        acos → Number
        atan → Number
        exp → Number
        ln → Number
        lg → Number
        log10 → Number
        prefix < → Pattern
        prefix ≤ → Pattern
        prefix > → Pattern
        prefix ≥ → Pattern
    }

    type String = EqualityObject & Pattern & Sequenceable & interface {
        ++(other: Object) → String
        *(count: Number) → String
        <(other: String) → Boolean
        ≤(other: String) → Boolean
        >(other: String) → Boolean
        ≥(other: String) → Boolean
        compare(other: String) → Number
        asLower → String
        asUpper → String
        capitalized → String
        asNumber → Number
        ord → Number
        contains(part: String) → Boolean
        startsWith(part: String) → Boolean
        endsWith(part: String) → Boolean
        startsWithDigit → Boolean
        startsWithLetter → Boolean
        startsWithPeriod → Boolean
        startsWithSpace → Boolean
        indexOf(part: String) → Number
        indexOf(part: String) ifAbsent(action: Function0)
        indexOf(part: String) startingAt(start: Number) → Number
        indexOf(part: String) startingAt(start: Number) ifAbsent(action: Function0)
        lastIndexOf(part: String) → Number
        lastIndexOf(part: String) ifAbsent(action: Function0)
        lastIndexOf(part: String) startingAt(start: Number) → Number
        lastIndexOf(part: String) startingAt(start: Number) ifAbsent(action: Function0)
        substringFrom(start: Number) → String
        substringFrom(start: Number) to(stop: Number) → String
        substringFrom(start: Number) size(count: Number) → String
        replace(part: String) with(replacement: String) → String
        split(separator: String) → List⟦String⟧
        trim → String
        quoted → String
    }

    type Point = EqualityObject & interface {
        x → Number
        y → Number
        +(other: Point) → Point
        -(other: Point) → Point
        *(factor: Number) → Point
        /(divisor: Number) → Point
        prefix - → Point
        length → Number
        distanceTo(other: Point) → Number
        dot(other: Point) → Number
        ⋅(other: Point) → Number
        norm → Point
    }

    type Binding⟦K, T⟧ = Object & interface {
        key → K
        value → T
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
        hasNext → Boolean
        next → T
    }

    type Iterable⟦T⟧ = Object & interface {
        iterator → Iterator⟦T⟧
    }

    type Sink⟦T⟧ = Object & interface {
        <<(source: Collection⟦T⟧) → Collection⟦T⟧
    }

    type Collection⟦T⟧ = Iterable⟦T⟧ & Sink⟦T⟧ & interface {
        isEmpty → Boolean
        size → Number
        sizeIfUnknown(action: Function0⟦Number⟧) → Number
        first → T
        do(action: Procedure1⟦T⟧) → Done
        do(action: Procedure1⟦T⟧) separatedBy(between: Procedure0) → Done
        map(transform: Function1) → Collection
        filter(test: Predicate1⟦T⟧) → Collection⟦T⟧
        fold(combine: Function2) startingWith(initial)
        anySatisfy(test: Predicate1⟦T⟧) → Boolean
        allSatisfy(test: Predicate1⟦T⟧) → Boolean
        ++(other: Collection⟦T⟧) → Collection⟦T⟧
        >>(target: Sink⟦T⟧) → Collection⟦T⟧
    }

    type Enumerable⟦T⟧ = Collection⟦T⟧ & interface {
        values → Enumerable⟦T⟧
        keysAndValuesDo(action: Procedure2⟦Number, T⟧) → Done
        sorted → Sequenceable⟦T⟧
        sortedBy(comparison: Function2⟦T, T, Number⟧) → Sequenceable⟦T⟧
    }

    type Sequenceable⟦T⟧ = Enumerable⟦T⟧ & interface {
        at(index: Number) → T
        at(index: Number) ifAbsent(action: Function0)
        second → T
        third → T
        fourth → T
        fifth → T
        last → T
        indices → Sequence⟦Number⟧
        keys → Sequence⟦Number⟧
        indexOf(sought: T) → Number
        indexOf(sought: T) ifAbsent(action: Function0)
        contains(sought: T) → Boolean
        reversed → Sequenceable⟦T⟧
    }

    type Sequence⟦T⟧ = EqualityObject & Sequenceable⟦T⟧

    type List⟦T⟧ = Sequenceable⟦T⟧ & interface {
        at(index: Number) put(element: T) → List⟦T⟧
        add(element: T) → List⟦T⟧
        addLast(element: T) → List⟦T⟧
        addFirst(element: T) → List⟦T⟧
        addAll(elements: Collection⟦T⟧) → List⟦T⟧
        addAllFirst(elements: Collection⟦T⟧) → List⟦T⟧
        insert(element: T) at(index: Number) → List⟦T⟧
        removeFirst → T
        removeLast → T
        pop → T
        removeAt(index: Number) → T
        remove(element: T) → List⟦T⟧
        remove(element: T) ifAbsent(action: Procedure0) → List⟦T⟧
        removeAll(elements: Collection⟦T⟧) → List⟦T⟧
        removeAll(elements: Collection⟦T⟧) ifAbsent(action: Procedure0) → List⟦T⟧
        clear → List⟦T⟧
        sort → List⟦T⟧
        sortBy(comparison: Function2⟦T, T, Number⟧) → List⟦T⟧
        reverse → List⟦T⟧
        copy → List⟦T⟧
    }

    type Set⟦T⟧ = Collection⟦T⟧ & interface {
        add(element: T) → Set⟦T⟧
        addAll(elements: Collection⟦T⟧) → Set⟦T⟧
        remove(element: T) → Set⟦T⟧
        remove(element: T) ifAbsent(action: Procedure0) → Set⟦T⟧
        removeAll(elements: Collection⟦T⟧) → Set⟦T⟧
        removeAll(elements: Collection⟦T⟧) ifAbsent(action: Procedure1⟦T⟧) → Set⟦T⟧
        clear → Set⟦T⟧
        contains(sought: T) → Boolean
        find(test: Predicate1⟦T⟧) ifNone(action: Function0)
        copy → Set⟦T⟧
        **(other: Set⟦T⟧) → Set⟦T⟧
        --(other: Set⟦T⟧) → Set⟦T⟧
        isSubset(other: Set⟦T⟧) → Boolean
        isSuperset(other: Collection⟦T⟧) → Boolean
        into(target: Collection⟦T⟧) → Collection⟦T⟧
    }

    type Dictionary⟦K, T⟧ = Collection⟦T⟧ & interface {
        at(key: K) → T
        at(key: K) ifAbsent(action: Function0)
        at(key: K) put(value: T) → Dictionary⟦K, T⟧
        containsKey(key: K) → Boolean
        containsValue(value: T) → Boolean
        contains(value: T) → Boolean
        removeKey(key: K) → Dictionary⟦K, T⟧
        removeAllKeys(removals: Collection⟦K⟧) → Dictionary⟦K, T⟧
        removeValue(value: T) → Dictionary⟦K, T⟧
        removeAllValues(removals: Collection⟦T⟧) → Dictionary⟦K, T⟧
        clear → Dictionary⟦K, T⟧
        keys → Enumerable⟦K⟧
        values → Enumerable⟦T⟧
        bindings → Enumerable⟦Binding⟦K, T⟧ ⟧
        keysAndValuesDo(action: Procedure2⟦K, T⟧) → Done
        keysDo(action: Procedure1⟦K⟧) → Done
        valuesDo(action: Procedure1⟦T⟧) → Done
        copy → Dictionary⟦K, T⟧
        --(other: Dictionary⟦K, T⟧) → Dictionary⟦K, T⟧
    }

    type CollectionFactory⟦T⟧ = Sink⟦T⟧ & interface {
        empty → Collection⟦T⟧
        with(element: T) → Collection⟦T⟧
        withAll(elements: Collection⟦T⟧) → Collection⟦T⟧
    }

    type DictionaryFactory⟦K, T⟧ = Object & CollectionFactory⟦Binding⟦K, T⟧ ⟧

    type Array⟦T⟧ = Iterable⟦T⟧ & interface {
        size → Number
        at(index: Number) → T
        at(index: Number) put(element: T) → Done
        sortInitial(count: Number) by(comparison: Function2) → Array⟦T⟧
    }

    type ExceptionKind = EqualityObject & Pattern & interface {
        name → String
        parent → ExceptionKind
        refine(name: String) → ExceptionKind
        raise(message: String) → None
        raise(message: String) with(data: Object) → None
    }

    type ExceptionPacket = Object & interface {
        exception → ExceptionKind
        message → String
        data → Object
        lineNumber → Number
        moduleName → String
        backtrace → List⟦String⟧
    }

    type Type⟦T⟧ = EqualityObject & Pattern & interface {
        name → String
        isNone → Boolean
        +(other: Type) → Type
        <:(other: Type) → Boolean
        :>(other: Type) → Boolean
        :=:(other: Type) → Boolean
        interfaces → Sequence⟦Interface⟧
        subject → Type
    }

    type Interface⟦T⟧ = Type⟦T⟧ & interface {
        methods → Dictionary⟦String, Signature⟧
        methodNames → Sequence⟦String⟧
        methodAt(name: String) → Signature
        -(other: Interface) → Interface
    }

    type Signature = Object & interface {
        name → String
        arguments → Sequence⟦Type⟧
        result → Type
    }
}
