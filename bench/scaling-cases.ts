// What the scaling part tries. Statements are set apart by a line break or by two spaces.

interface Subject {
  readonly name: string;
  /** Makes `x` and others, with `n` elements each. */
  readonly setUp: string;
  /** Each of these may take linear time, and is run once. */
  readonly whole: string;
  /** Each of these should take constant time, and is run for every `i` from 1 to `n`. */
  readonly each: string;
}

export interface Suite {
  readonly program: (size: number, code: string) => string;
  readonly loop: (statement: string) => string;
  readonly subjects: readonly Subject[];
}

const GRACE_COLLECTION = `x.do { e -> e }  x.do { e -> e } separatedBy { 0 }  x.fold { a, e -> e } startingWith 0
  x.map { e -> e }.do { e -> e }  x.filter { e -> true }.size  x.anySatisfy { e -> false }  x.allSatisfy { e -> true }
  x.find { e -> false } ifNone { 0 }  x.contains "?"  (x ++ y).size  (x << y).size  x >> list  x.sorted
  x.sortedBy { a, b -> a.compare(b) }  x.asString  x.asDebugString  x == y  x ≠ y`;
const GRACE_STORED = `x.size  x.sizeIfUnknown { 0 }  x.isEmpty  x.first  x.iterator.next  x::i`;
const GRACE_INDEXED = `${GRACE_STORED}  x.second  x.third  x.fourth  x.fifth  x.last  x.at(i)  x.at(i) ifAbsent { 0 }
  x.indices  x.keys  x.values`;
const GRACE_ORDERED = `${GRACE_COLLECTION}  x.keysAndValuesDo { k, e -> e }  x.reversed  x.indexOf(x.last)
  x.indexOf "?" ifAbsent { 0 }`;

const graceString = (name: string, pair: string): Subject => ({
  name,
  setUp: `def x = "${pair}" * (n / 2); def y = "${pair}" * (n / 2); var s := x`,
  whole: `${GRACE_ORDERED}  x * 2  x < y  x ≤ y  x > y  x ≥ y  x.compare(y)  x.startsWith(y)  x.endsWith(y)  x.hash
    x.replace "a" with "cc"  x.split "a"  x.trim  x.asLower  x.asUpper  x.capitalized  x.quoted  x.asNumber
    x.substringFrom 2  x.lastIndexOf "?"  x.lastIndexOf "?" ifAbsent { 0 }  x.matches(y)`,
  each: `${GRACE_INDEXED}  x.at(i) == y.at(i)  x.ord  x.startsWithDigit  x.startsWithLetter  x.startsWithPeriod
    x.startsWithSpace  x.substringFrom(i) to(i + 1)  x.substringFrom(i) size 2  x.indexOf "a" startingAt(i)
    x.indexOf "a" startingAt(i) ifAbsent { 0 }  x.lastIndexOf "a" startingAt(i)
    x.lastIndexOf "a" startingAt(i) ifAbsent { 0 }  s := s ++ "a"; s.size`,
});

const grace: Suite = {
  program: (size, code) => `def n = ${size}\n${code}`,
  loop: (statement) => `for (1..n) do { i -> ${statement} }`,
  subjects: [
    graceString('string', 'ab'),
    graceString('Greek string', 'aβ'),
    graceString('emoji string', 'a😀'),
    {
      name: 'list',
      setUp: 'def x = list(1..n); def y = list(1..n)',
      whole: `${GRACE_ORDERED}  x.copy  x.clear  x.reverse  x.sort  x.sortBy { a, b -> b - a }  x.addAll(y)  x.addAllFirst(y)
        x.remove(n)  x.remove 0 ifAbsent { 0 }  x.removeAll(y)  x.removeAll [0] ifAbsent { 0 }  x.insert 0 at 2  x.removeAt 2`,
      each: `${GRACE_INDEXED}  x.at(i) put 0  x.add(i)  x.addLast(i)  x.push(i)  x.addFirst(i)  x.removeFirst  x.removeLast
        x.pop  x.removeAt 1  x.insert(i) at 1  x.addAll [i]  x.addAllFirst [i]  x.add(x.removeFirst)  x.addFirst(x.removeLast)`,
    },
    {
      name: 'sequence',
      setUp: 'def x = sequence(1..n); def y = sequence(1..n)',
      whole: `${GRACE_ORDERED}  x.hash`,
      each: GRACE_INDEXED,
    },
    {
      name: 'range',
      setUp: 'def x = 1..n; def y = 1..n',
      whole: `${GRACE_ORDERED}  x.hash`,
      each: `${GRACE_INDEXED}  x.contains(i)`,
    },
    {
      name: 'lazy collection',
      setUp: 'def x = (1..n).map { e -> e }; def y = (1..n).filter { e -> true }; var s := x',
      whole: `${GRACE_COLLECTION}  x.keysAndValuesDo { k, e -> e }  repeat (n) times { s := s ++ [1] }; s.size`,
      each: GRACE_STORED,
    },
    {
      name: 'set',
      setUp: 'def x = set(1..n); def y = set(1..n)',
      whole: `${GRACE_COLLECTION}  x.copy  x.clear  x.addAll(y)  x.removeAll(y)  x.removeAll(y) ifAbsent { 0 }  x ** y  x -- y
        x.isSubset(y)  x.isSuperset(y)  x.into(list.empty)`,
      each: `${GRACE_STORED}  x.contains(i)  x.add(-i)  x.add(i @ i)  x.remove(i)  x.remove(-i) ifAbsent { 0 }  x.remove(x.first)`,
    },
    {
      name: 'dictionary',
      setUp: 'def x = dictionary((1..n).map { e -> e::e }); def y = x.copy',
      whole: `${GRACE_COLLECTION}  x.copy  x.clear  x.addAll(y)  x -- y  x.containsValue 0  x.removeValue 1
        x.removeValue 0 ifAbsent { 0 }  x.removeAllKeys(1..n)  x.removeAllValues(1..n)  x.keysDo { k -> k }  x.valuesDo { e -> e }
        x.keysAndValuesDo { k, e -> e }`,
      each: `${GRACE_STORED}  x.at(i)  x.at(-i) ifAbsent { 0 }  x.at(-i) put 0  x.at(i @ i) put 0  x.add(i::0)  x.containsKey(i)
        x.removeKey(i)  x.removeKey(-i) ifAbsent { 0 }  x.keys.size  x.keys.contains(i)  x.values.first  x.bindings.first
        x.removeKey(x.keys.first)`,
    },
    {
      name: 'primitiveArray',
      setUp: 'def x = primitiveArray.new(n); for (1..n) do { e -> x.at(e - 1) put(e) }',
      whole: 'x.do { e -> e }  x.asString  x.sortInitial(n) by { a, b -> b - a }',
      each: 'x.size  x.at(i - 1)  x.at(i - 1) put 0  x.iterator.next',
    },
  ],
};

const MOTHER_ITERABLE = `x.each { it }  x.eachWithIndex { e, k -> e }  x.collect { it }  x.collectMany { [it] }
  x.collectEntries { [it, 1] }  x.findAll { true }  x.find { false }  x.any { false }  x.every { true }  x.count { true }
  x.sum { 1 }  x.inject(0) { a, e -> a }  x.min { 1 }  x.max { 1 }  x.groupBy { 1 }  x.countBy { 1 }  x.join(',')  x.toList()
  x.toSet()  x.toString()  x.equals(y)  x.hashCode()`;
const MOTHER_SEQUENCE = `${MOTHER_ITERABLE}  x.average()  x.contains(0)  x.containsAll(y)  x.indexOf(0)  x.lastIndexOf(0)
  x.takeWhile { true }  x.dropWhile { true }  x.reverseEach { it }  x.intersect(y)  x.withIndex()  x.findIndexOf { false }
  x.drop(1)  x.tail()  x.reverse()  x.clone()  x.flatten()  x.toSorted()  x.plus(y)  x.minus(y)  x.multiply(2)`;
const MOTHER_INDEXED = `x.size()  x.isEmpty()  x.get(i - 1)  x.first()  x.last()  x.head()  x.indices  x.take(2)
  x.subList(i - 1, i)  x[(i - 1)..<i]`;

const mother: Suite = {
  program: (size, code) => `def n = ${size}\n${code}`,
  loop: (statement) => `for (i in 1..n) { ${statement} }`,
  subjects: [
    {
      name: 'string',
      setUp: "def x = 'aβ' * (n / 2); def y = 'aβ' * (n / 2); def b = new StringBuilder(x)",
      whole: `${MOTHER_ITERABLE}  x.compareTo(y)  x.indexOf('?')  x.lastIndexOf('?')  x.contains('?')  x.startsWith(y)  x.endsWith(y)
        x.count('a')  x.readLines()  x.equalsIgnoreCase(y)  x.toUpperCase()  x.toLowerCase()  x.capitalize()  x.trim()  x.isBlank()
        x.reverse()  x.minus('a')  x.repeat(2)  x.replace('a', 'cc')  x.replaceAll('a', 'cc')  x.matches('[^?]*')  x.split('a')
        x.tokenize('a')  x.toCharArray()  x.padLeft(2 * n)  x.padRight(2 * n)  x.center(2 * n)  x.isInteger()  x.isNumber()  x.next()
        x.previous()  b.reverse()  b.insert(1, 'a')`,
      each: `x.size()  x.isEmpty()  x.charAt(i - 1)  x[(i - 1)..<i]  x.substring(i - 1, i)  x.take(2)  x.drop(i)  x.indexOf('a', i)
        x.concat('a')  b.append('a').length()  b.charAt(i - 1)`,
    },
    {
      name: 'list',
      setUp: 'def x = (1..n).toList(); def y = (1..n).toList()',
      whole: `${MOTHER_SEQUENCE}  x.addAll(y)  x.removeAll(y)  x.removeAll { true }  x.removeElement(n)  x.clear()  x.sort { -it }
        x.unique()  x.shuffle()  x.add(1, 0)  x.removeAt(1)`,
      each: `${MOTHER_INDEXED}  x.add(i)  x << i  x.addFirst(i)  x.addAll([i])  x[i] = 0  x.set(i - 1, 0)  x.remove(0)  x.removeFirst()
        x.removeLast()  x.push(i)  x.pop()  x.peek()  x.add(x.poll())  x.swap(0, i - 1)`,
    },
    {
      name: 'range',
      setUp: 'def x = 1..n; def y = 1..n',
      whole: `${MOTHER_SEQUENCE}  x.step(2)`,
      each: `${MOTHER_INDEXED}  x.contains(i)`,
    },
    {
      name: 'set',
      setUp: 'def x = (1..n).toSet(); def y = (1..n).toSet()',
      whole: `${MOTHER_ITERABLE}  x.addAll(y)  x.plus(y)  x.minus(y)  x.intersect(y)  x.sort()  x.clear()`,
      each: 'x.size()  x.isEmpty()  x.contains(i)  x.containsAll([i])  x.add(-i)  x << -i  x.remove(i)',
    },
    {
      name: 'map',
      setUp: 'def x = (1..n).collectEntries { [it, it] }; def y = x.drop(0)',
      whole: `${MOTHER_ITERABLE}  x.take(1)  x.putAll(y)  x.containsValue(0)  x.keySet()  x.values()  x.entrySet()  x.sort()  x.plus(y)
        x.clear()`,
      each: 'x.size()  x.isEmpty()  x[i]  x.getOrDefault(i, 0)  x[-i] = 0  x.putIfAbsent(-i, 0)  x.remove(i)  x.containsKey(i)',
    },
  ],
};

const zimbuString = (name: string, character: string): Subject => ({
  name,
  setUp: `string x = "a".padRight(n, '${character}'); string y = "a".padRight(n, '${character}'); string s = x`,
  whole: `x.slice(1)  x.find("?")  x.findLast("?")  x.startsWith(y)  x.endsWith(y)  x.split("${character}")  x.split()  x.toUpper()
    x.toLower()  x.trim()  x.reverse()  x.replace('a', 'c')  x.replaceAll('${character}', 'c')  x.padLeft(2 * n)  x.toInt(0)
    x.Compare(y)  x.format(1)`,
  each: `x.Size()  int c = x[i - 1] + y[i - 1]  x.slice(i - 1, i)  x.find("${character}", i - 1)  s ..= "a"; s.Size()`,
});

const zimbu: Suite = {
  program: (size, code) => `FUNC Main() int\nint n = ${size}\n${code}\nRETURN 0\n}\n`,
  loop: (statement) => `FOR i IN 1 TO n\n${statement.split('; ').join('\n')}\n}`,
  subjects: [
    zimbuString('string', 'b'),
    zimbuString('emoji string', '😀'),
    {
      name: 'list',
      setUp: 'list<int> x = NEW(n, 1); list<int> y = NEW(n, 1)',
      whole: `x.sort()  x.add(0, 1)  x.insert(0, 1)  x.remove(1)  x.removeItem(1)  x.clear()  x.has(0)  x.find(0)  x.slice(1)  x.copy()
        x.extend(y)  x.concat(y)  x.join()  x.map({ e => e })  x.mapTo({ e => e })  x.filter({ e => TRUE })  x.reduce({ a, e => e })
        x.reduce(0, { a, e => e })  x.forEach({ e => x.Size() })  x.ToString()`,
      each: `x.Size()  x[i - 1] = y[-i]  x.add(i)  x.insert(i)  x.remove()  x.remove(0)  x.add(x.remove(0))  x.slice(i - 1, i)
        x.extend([i])`,
    },
    {
      name: 'dict',
      setUp: 'dict<int, int> x = NEW(); FOR e IN 1 TO n; x[e] = e; }',
      whole: 'x.clear()  x.keys()  x.values()  x.copy()  x.map({ e => e })  x.ToString()',
      each: 'x.Size()  x.has(i)  x.get(i)  x.get(-i, 0)  x.set(i, 0)  x.add(-i, 0)  x.remove(i)',
    },
  ],
};

export const SUITES: Readonly<Record<string, Suite>> = { grace, mother, zimbu };
