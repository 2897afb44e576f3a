// Reflection, as it was in 2016.
import "mirror" as mirror

class reflect(target) {
    // A mirror on `target`.
    inherit mirror.reflect(target) alias sortedNames = methodNames alias todaysMirrorOn(_) = onMethod(_)

    method methodNames { set(sortedNames) }
    method methods { sortedNames.map { each -> onMethod(each) } >> list }

    method onMethod(name: String) {
        // A mirror on the method with this name, which may leave out the parameters of its last part.
        def candidates = allMethodNames.filter { each -> each.startsWith "{name}(" && each.endsWith ")" }
        def sameParts = candidates.filter { each -> each.indexOf ")" startingAt(name.size + 1) == each.size }
        def isExact = allMethodNames.contains(name) || sameParts.isEmpty
        methodMirror(todaysMirrorOn(if (isExact) then { name } else { sameParts.first }))
    }
}

class methodMirror(today) is confidential {
    method name { today.name }
    method partcount { today.partCount }
    method partCount { today.partCount }
    method paramcounts { today.paramCounts }
    method paramCounts { today.paramCounts }
    method paramNames { today.paramNames }
    method requestWithArgs(arguments) { today.requestWithArgs(arguments) }

    method request(parts) {
        // Requests the method, given a list of arguments for each part of its name.
        today.requestWithArgs(parts.fold { all, each -> all.addAll(each) } startingWith(list.empty))
    }

    method asString { today.asString }
}
