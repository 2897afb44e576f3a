// Reflection: asking an object which methods it has, and requesting one by its name.
import "native:mirror" as reflection

class reflect(target) {
    // A mirror on `target`.
    method subject { target }

    method methodNames {
        // The canonical names of the public methods, such as "at(_)put(_)", in alphabetical order.
        reflection.selectorsOf(target) visibility "public".sorted >> sequence
    }

    method confidentialMethodNames { reflection.selectorsOf(target) visibility "confidential".sorted >> sequence }
    method allMethodNames { (methodNames ++ confidentialMethodNames).sorted >> sequence }

    method methods {
        // A mirror on each public method.
        methodNames.map { each -> methodMirror(each) of(target) } >> sequence
    }

    method onMethod(selector: String) {
        // A mirror on the method with this canonical name.
        if (allMethodNames.contains(selector).not) then {
            NoSuchMethod.raise "there is no method {selector} on {target.asDebugString}"
        }
        methodMirror(selector) of(target)
    }

    method getMethod(selector: String) { onMethod(selector) }
    method asString { "a mirror on {target}" }
}

class methodMirror(selector) of(target) is confidential {
    method name { selector }
    method isPublic { reflection.does(target) answer(selector) }
    method isConfidential { isPublic.not }
    method paramNames { reflection.parametersOf(selector) on(target) }
    method typeParamNames { reflection.typeParametersOf(selector) on(target) }

    method paramCounts {
        // How many parameters each part of the name has.
        reflection.aritiesOf(selector)
    }

    method partCount { paramCounts.size }
    method numberOfParams { paramCounts.fold { sum, each -> sum + each } startingWith 0 }

    method requestWithArgs(arguments: Collection) {
        def given = sequence(arguments)
        if (given.size ≠ numberOfParams) then {
            ProgrammingError.raise "the number of arguments to {selector} must be {numberOfParams}, not {given.size}"
        }
        reflection.request(selector) of(target) with(given)
    }

    method asString { "a mirror on the method {selector}" }
}
