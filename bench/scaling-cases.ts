// What the scaling part tries. Statements are set apart by a line break or by two spaces.

interface Subject {
  readonly name: string;
  /** The sections of the reference whose methods it tries. A test checks that none is left out. */
  readonly sections?: readonly string[];
  /** Makes `x` and others, with `n` elements each. */
  readonly setUp: string;
  /** Each of these may take linear time, and is run once. */
  readonly whole: string;
  /** Each of these should take constant or logarithmic time, and is run for every `i` from 1 to `n`. */
  readonly each: string;
}

export interface Suite {
  /** It reads `n` from the input, and prints a line before the code and another after it. */
  readonly program: (setUp: string, code: string) => string;
  readonly loop: (statement: string) => string;
  readonly subjects: readonly Subject[];
}

export const statementsIn = (text: string): string[] =>
  text
    .split(/\n| {2}/)
    .map((each) => each.trim())
    .filter(Boolean);

const GRACE_COLLECTION = `x.do { e -> e }  x.do { e -> e } separatedBy { 0 }  x.fold { a, e -> e } startingWith 0
  x.map { e -> e }.do { e -> e }  x.filter { e -> true }.size  x.anySatisfy { e -> false }  x.allSatisfy { e -> true }
  x.find { e -> false } ifNone { 0 }  x.contains "?"  (x ++ y).size  (x << y).size  x >> list  x.sorted
  x.sortedBy { a, b -> a.compare(b) }  x.asString  x.asDebugString  x == y  x ≠ y`;
const GRACE_STORED = `x.size  x.sizeIfUnknown { 0 }  x.isEmpty  x.first  x.iterator.next  x::i`;
const GRACE_INDEXED = `${GRACE_STORED}  x.second  x.third  x.fourth  x.fifth  x.last  x.at(i)  x.at(i) ifAbsent { 0 }
  x.indices  x.keys  x.values`;
const GRACE_ORDERED = `${GRACE_COLLECTION}  x.keysAndValuesDo { k, e -> e }  x.reversed  x.indexOf(x.last)
  x.indexOf "?" ifAbsent { 0 }`;

const GRACE_PRELUDE = `import "io" as io
def n = io.input.getline.asNumber
class key(number) {
  use equality
  def id is public = number
  method ==(other) { id == other.id }
  method <(other) { id < other.id }
  method hash { id.hash }
}`;

const graceString = (name: string, pair: string): Subject => ({
  name,
  sections: ['String'],
  setUp: `def x = "${pair}" * (n / 2); def y = "${pair}" * (n / 2); var s := x`,
  whole: `${GRACE_ORDERED}  x * 2  x < y  x ≤ y  x > y  x ≥ y  x.compare(y)  x.startsWith(y)  x.endsWith(y)  x.hash
    x.replace "a" with "cc"  x.split "a"  x.trim  x.asLower  x.asUpper  x.capitalized  x.quoted  x.asNumber
    x.substringFrom 2  x.lastIndexOf "?"  x.lastIndexOf "?" ifAbsent { 0 }  x.matches(y)`,
  each: `${GRACE_INDEXED}  x.at(i) == y.at(i)  x.ord  x.startsWithDigit  x.startsWithLetter  x.startsWithPeriod
    x.startsWithSpace  x.substringFrom(i) to(i + 1)  x.substringFrom(i) size 2  x.indexOf "a" startingAt(i)
    x.indexOf "a" startingAt(i) ifAbsent { 0 }  x.lastIndexOf "a" startingAt(i)  x.substringFrom(i).first
    x.lastIndexOf "a" startingAt(i) ifAbsent { 0 }  s := s ++ "${pair}"; s.size  s := "${pair}" ++ s; s.size  s := "{s}a"
    s.first; s := s.substringFrom 2  s.last; s := s.substringFrom 1 to(s.size - 1)  (x ++ "a").size; x.at(i)`,
});

/** Kinds of element, each with the expression that makes the one numbered `i`. */
const GRACE_KEYS = { numbers: '(i)', strings: '("k{i}")', objects: '(key(i))', points: '((i % 500) @ (i ÷ 500))' };

const graceSet = ([kind, key]: [string, string]): Subject => ({
  name: `set of ${kind}`,
  sections: ['Set'],
  setUp: `def x = set((1..n).map { i -> ${key} }); def y = x.copy; def z = set.empty`,
  whole: `x.copy  x.clear  z.addAll(y)  x.removeAll(y)  z.removeAll(y) ifAbsent { 0 }  x ** y  x -- y  x ++ y  x == y
    x.isSubset(y)  x.isSuperset(y)  x.into(list.empty)`,
  each: `x.contains${key}  z.add${key}  x.remove${key}  z.remove${key} ifAbsent { 0 }  x.remove(x.first)
    x.remove${key}; x.add${key}; x.first`,
});

const graceDictionary = ([kind, key]: [string, string]): Subject => ({
  name: `dictionary of ${kind}`,
  sections: ['Dictionary'],
  setUp: `def x = dictionary((1..n).map { i -> ${key}::i }); def y = x.copy; def z = dictionary.empty`,
  whole: `x.copy  x.clear  z.addAll(y)  x -- y  x ++ y  x == y  x.contains 0  x.containsValue 0  x.removeValue 1
    x.removeValue 0 ifAbsent { 0 }  x.removeAllKeys(y.keys)  x.removeAllValues(1..n)  x.keysDo { k -> k }
    x.valuesDo { e -> e }  x.keysAndValuesDo { k, e -> e }`,
  each: `x.at${key}  z.at${key} ifAbsent { 0 }  z.at${key} put 0  x.add(${key}::0)  x.containsKey${key}  x.removeKey${key}
    z.removeKey${key} ifAbsent { 0 }  x.first; x.removeKey(x.keys.first)  x.values.first; x.removeKey(x.bindings.first.key)`,
});

const grace: Suite = {
  program: (setUp, code) => `${GRACE_PRELUDE}\n${setUp}\nprint 0\n${code}\nprint 0`,
  loop: (statement) => `for (1..n) do { i -> ${statement} }`,
  subjects: [
    graceString('string', 'ab'),
    graceString('Greek string', 'aβ'),
    graceString('emoji string', 'a😀'),
    {
      name: 'list',
      sections: ['List', 'Sequence', 'Collection'],
      setUp: 'def x = list(1..n); def y = list(1..n)',
      whole: `${GRACE_ORDERED}  x.copy  x.clear  x.reverse  x.sort  x.sortBy { a, b -> b - a }  x.addAll(y)  x.addAllFirst(y)
        x.remove(n)  x.remove 0 ifAbsent { 0 }  x.removeAll(y)  x.removeAll(y.reversed)  x.removeAll [0] ifAbsent { 0 }
        x.insert 0 at 2  x.removeAt 2`,
      each: `${GRACE_INDEXED}  x.at(i) put 0  x.add(i)  x.addLast(i)  x.push(i)  x.addFirst(i)  x.removeFirst  x.removeLast
        x.pop  x.removeAt 1  x.insert(i) at 1  x.addAll [i]  x.addAllFirst [i]  x.add(x.removeFirst)  x.addFirst(x.removeLast)
        x.addFirst(i); x.removeFirst  x.add(i); x.removeLast  x.addFirst(i); x.add(i); x.removeFirst; x.removeLast
        x.remove(i)  x.removeAll [i]`,
    },
    {
      name: 'list of objects',
      setUp: 'def x = list((1..n).map { i -> key((i * 7919) % n) }); def y = list(x.map { e -> key(e.id) })',
      whole: 'x.sort  x == y  x.contains(key(-1))  x.indexOf(y.last)  x.remove(y.last)  x.removeAll(y)  x >> set',
      each: '',
    },
    {
      name: 'sequence',
      sections: ['Sequence', 'Collection'],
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
      whole: `${GRACE_COLLECTION}  x.keysAndValuesDo { k, e -> e }  repeat (n) times { s := s ++ [1] }; s.size
        repeat (n) times { s := [1].map { e -> e } ++ s }; s.size
        repeat 5 times { s := s.map { e -> e }.filter { e -> true } }; s.size`,
      each: GRACE_STORED,
    },
    {
      name: 'set',
      sections: ['Set'],
      setUp: 'def x = set(1..n); def y = set(1..n)',
      whole: GRACE_COLLECTION,
      each: GRACE_STORED,
    },
    ...Object.entries(GRACE_KEYS).map(graceSet),
    {
      name: 'dictionary',
      setUp: 'def x = dictionary((1..n).map { e -> e::e }); def y = x.copy',
      whole: GRACE_COLLECTION,
      each: `${GRACE_STORED}  x.keys.size  x.keys.contains(i)`,
    },
    ...Object.entries(GRACE_KEYS).map(graceDictionary),
    {
      name: 'primitiveArray',
      sections: ['Array', 'Iterator'],
      setUp: 'def x = primitiveArray.new(n); for (1..n) do { e -> x.at(e - 1) put(e) }; def y = x.iterator',
      whole: 'x.do { e -> e }  x.asString  x.sortInitial(n) by { a, b -> b - a }',
      each: 'x.size  x.at(i - 1)  x.at(i - 1) put 0  x.iterator.next  y.hasNext; y.next',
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

const MOTHER_PRELUDE = `def n = new Scanner(System.in).nextInt()
class Key {
  int id
  Key(int id) { this.id = id }
  boolean equals(other) { id == other.id }
  int hashCode() { id }
  int compareTo(other) { id <=> other.id }
}`;

const motherString = (name: string, piece: string): Subject => ({
  name,
  sections: ['String', 'Every collection'],
  setUp: `def x = '${piece}' * (n / 4); def y = '${piece}' * (n / 4); def s = x; def digits = '0' * n`,
  whole: `${MOTHER_ITERABLE}  x.compareTo(y)  x.indexOf('?')  x.lastIndexOf('?')  x.contains('?')  x.startsWith(y)  x.endsWith(y)
    x.count('a')  x.readLines()  x.equalsIgnoreCase(y)  x.toUpperCase()  x.toLowerCase()  x.capitalize()  x.trim()  x.isBlank()
    x.reverse()  x.minus('a')  x.repeat(2)  x.replace('a', 'cc')  x.replaceAll('a', 'cc')  x.matches('[^?]*')  x.split('a')
    x.tokenize('a')  x.toCharArray()  x.padLeft(2 * n)  x.padRight(2 * n)  x.center(2 * n)  x.isInteger()  x.isNumber()  x.next()
    x.previous()  x.replaceFirst('[?]', 'c')  x.compareToIgnoreCase(y)  x.formatted()  x.split('a', n)  x[-1..0]  new String(x)
    String.valueOf(x)  String.format('%s', x)  String.join(',', x.toList())  digits.toInteger()  digits.toLong()  digits.toDouble()`,
  each: `x.size()  x.length()  x.isEmpty()  x.charAt(i - 1)  x[(i - 1)..<i]  x.substring(i - 1, i)  x.take(2)  x.drop(i)
    x.indexOf('a', i)  x.concat('a')  x[(i - 1)..-1]  s = s.substring(1)  s += 'a'; s.size()`,
});

const MOTHER_KEYS = { numbers: 'i', strings: "'k' + i", objects: 'new Key(i)', lists: '[i, i]' };

const motherSet = ([kind, key]: [string, string]): Subject => ({
  name: `set of ${kind}`,
  sections: ['Set'],
  setUp: `def x = (1..n).collect { i -> ${key} }.toSet(); def y = new HashSet(x); def z = Set.of()`,
  whole: `z.addAll(y)  x.plus(y)  x.minus(y)  x.intersect(y)  x.clear()  x.removeAll(y)  x.retainAll(y)  x.equals(y)
    x.toList().unique()  def walk = x.iterator(); while (walk.hasNext()) { walk.next(); walk.remove() }`,
  each: `x.contains(${key})  x.containsAll([${key}])  z.add(${key})  z << (${key})  x.remove(${key})`,
});

const motherMap = ([kind, key]: [string, string]): Subject => ({
  name: `map of ${kind}`,
  sections: ['Map'],
  setUp: `def x = (1..n).collectEntries { i -> [${key}, i] }; def y = new HashMap(x); def z = Map.of().withDefault { 0 }`,
  whole:
    'x.take(1)  x.drop(1)  z.putAll(y)  x.containsValue(0)  x.keySet()  x.values()  x.entrySet()  x.plus(y)  x.clear()',
  each: `x.get(${key})  z[${key}] += 1  x.getOrDefault(${key}, 0)  z.put(${key}, 0)  z.putIfAbsent(${key}, 0)  x.remove(${key})
    x.containsKey(${key})  z.computeIfAbsent(${key}) { 0 }  x.merge(${key}, 1) { a, b -> a + b }  x.replace(${key}, 0)`,
});

const mother: Suite = {
  program: (setUp, code) => `${MOTHER_PRELUDE}\n${setUp}\nprintln 0\n${code}\nprintln 0`,
  loop: (statement) => `for (i in 1..n) { ${statement} }`,
  subjects: [
    motherString('string', 'abab'),
    motherString('emoji string', 'aβ😀'),
    {
      name: 'StringBuilder',
      sections: ['StringBuilder'],
      setUp: "def x = new StringBuilder('aβ' * (n / 2))",
      whole: "x.reverse()  x.insert(1, 'a')  x.indexOf('?')  x.deleteCharAt(1).toString()  new StringBuilder(x)",
      each: `x.append('a').length()  x.isEmpty()  x.charAt(i - 1)  x.append('a').charAt(i)  x.setCharAt(i - 1, 'c')
        x.append('a').deleteCharAt(n)  x.append('a').setLength(n)  x.delete(n - i, n)  x.replace(i - 1, i, 'c')
        x.append('a').substring(i, i + 1)  x.append('a').toString()`,
    },
    {
      name: 'list',
      sections: ['List', 'Every collection', 'Iterator'],
      setUp: 'def x = (1..n).toList(); def y = (1..n).toList(); def z = x.iterator()',
      whole: `${MOTHER_SEQUENCE}  x.addAll(y)  x.removeAll(y)  x.removeAll { true }  x.removeElement(n)  x.clear()  x.sort { -it }
        x.sort(false, { -it })  x.unique()  x.shuffle()  x.add(1, 0)  x.removeAt(1)  x.retainAll(y)  new ArrayList(x)`,
      each: `${MOTHER_INDEXED}  x.add(i)  x << i  x.addFirst(i)  x.addAll([i])  x[i] = 0  x.set(i - 1, 0)  x.remove(0)  x.removeFirst()
        x.removeLast()  x.push(i)  x.pop()  x.peek()  x.add(x.poll())  x.swap(0, i - 1)  x.offerFirst(x.pollLast())  List.of(i)
        x.addFirst(i); x.add(i); x.pollFirst(); x.pollLast()  x.peekFirst(); x.peekLast(); x.element(); x.empty()
        x.removeElement(i)  x.iterator().next()  z.hasNext(); z.next()`,
    },
    {
      name: 'array',
      sections: ['Arrays', 'Collections'],
      setUp: 'def x = Arrays.copyOf((1..n).toList(), n); def y = x.clone()',
      whole: `Arrays.sort(x)  Arrays.fill(x, 0)  Arrays.toString(x)  Arrays.equals(x, y)  Arrays.copyOf(x, 2 * n)
        Collections.sort(x, Collections.reverseOrder())  Collections.reverse(x)  Collections.shuffle(x)  Collections.min(x)
        Collections.max(x)  Collections.frequency(x, 1)`,
      each: `Arrays.copyOfRange(x, i - 1, i)  Arrays.binarySearch(x, i)  Arrays.asList(i)  Collections.swap(x, 0, i - 1)
        System.arraycopy(x, i - 1, y, 0, 1)`,
    },
    {
      name: 'range',
      sections: ['Range'],
      setUp: 'def x = 1..n; def y = 1..n',
      whole: `${MOTHER_SEQUENCE}  x.step(2)`,
      each: `${MOTHER_INDEXED}  x.contains(i)  x.from + x.to`,
    },
    {
      name: 'set',
      sections: ['Set'],
      setUp: 'def x = (1..n).toSet(); def y = (1..n).toSet()',
      whole: `${MOTHER_ITERABLE}  x.sort()  new HashSet(x)`,
      each: 'x.size()  x.isEmpty()',
    },
    ...Object.entries(MOTHER_KEYS).map(motherSet),
    {
      name: 'TreeSet',
      sections: ['Set'],
      setUp: 'def x = new TreeSet(1..n); def z = new TreeSet()',
      whole: 'x.toList()  x.headSet(n)  x.tailSet(1)  x.descendingSet()',
      each: `z.add(i * 7919 % n)  z.add(-i)  x.remove(i * 7919 % n)  x.contains(i)  x.first()  x.last()  x.pollFirst()  x.pollLast()
        x.floor(i)  x.ceiling(i)  x.lower(i)  x.higher(i)  x.subSet(i, i + 1)`,
    },
    {
      name: 'map',
      sections: ['Map'],
      setUp: 'def x = (1..n).collectEntries { [it, it] }; def y = x.drop(0)',
      whole: `${MOTHER_ITERABLE}  x.sort()  new HashMap(x)`,
      each: 'x.size()  x.isEmpty()  x.withDefault { 0 }  Map.of(i, i)',
    },
    ...Object.entries(MOTHER_KEYS).map(motherMap),
    {
      name: 'TreeMap',
      sections: ['Map'],
      setUp: 'def x = new TreeMap((1..n).collectEntries { [it, it] }); def z = new TreeMap()',
      whole: 'x.headMap(n)  x.tailMap(1)  x.descendingMap()',
      each: `z[new Key(i * 7919 % n)] = 0  x.remove(x.firstKey())  x.remove(x.lastKey())  x.firstEntry()  x.lastEntry()
        x.floorKey(i)  x.ceilingKey(i)  x.lowerKey(i)  x.higherKey(i)  x.subMap(i, i + 1)`,
    },
  ],
};

const zimbuString = (name: string, character: string): Subject => ({
  name,
  sections: ['string'],
  setUp: `string x = "1".padRight(n, '${character}'); string y = "1".padRight(n, '${character}'); string s = x`,
  whole: `x.slice(1)  x.find("?")  x.findLast("?")  x.startsWith(y)  x.endsWith(y)  x.split("${character}")  x.split()  x.toUpper()
    x.toLower()  x.trim()  x.reverse()  x.replace('1', 'c')  x.replaceAll('${character}', 'c')  x.padLeft(2 * n)  x.toInt(0)
    x.padRight(2 * n)  x.toFloat()  x.Compare(y)  x.format(1)  FOR e IN x; }`,
  each: `x.Size()  int c = x[i - 1] + y[i - 1]  x.slice(i - 1, i)  x.find("${character}", i - 1)  s ..= "a"; s.Size()
    s = "${character}" .. s; s.Size()  int c = s[0]; s = s.slice(1)  s = s.slice(0, -2)`,
});

const zimbuDict = ([type, key]: [string, string]): Subject => ({
  name: `dict of ${type}`,
  sections: ['dict'],
  setUp: `dict<${type}, int> x = NEW(); dict<${type}, int> z = NEW(); FOR i IN 1 TO n; x[${key}] = i; }`,
  whole: 'x.clear()  x.keys()  x.values()  x.copy()  x.map({ e => e })  x.ToString()  FOR e IN x; }  x = NEW()',
  each: `x.Size()  x.has(${key})  x.get(${key})  z.get(${key}, 0)  x.set(${key}, 0)  z.add(${key}, 0)  x.remove(${key})`,
});

const zimbu: Suite = {
  program: (setUp, code) =>
    `FUNC Main() int\nint n = IO.stdin.readLine().toInt()\n${setUp}\nIO.print(0)\n${code}\nIO.print(0)\nRETURN 0\n}\n`.replaceAll(
      '; ',
      '\n',
    ),
  loop: (statement) => `FOR i IN 1 TO n; ${statement}; }`,
  subjects: [
    zimbuString('string', 'b'),
    zimbuString('emoji string', '😀'),
    {
      name: 'list',
      sections: ['list'],
      setUp: 'list<int> x = NEW(n, 1); list<int> y = NEW(n, 1)',
      whole: `x.sort()  x.add(0, 1)  x.insert(0, 1)  x.remove(1)  x.removeItem(1)  x.clear()  x.has(0)  x.find(0)  x.slice(1)  x.copy()
        x.extend(y)  x.concat(y)  x.join()  x.map({ e => e })  x.mapTo({ e => e })  x.filter({ e => TRUE })  x.reduce({ a, e => e })
        x.reduce(0, { a, e => e })  x.forEach({ e => x.Size() })  x.ToString()  x = NEW(n, 1)`,
      each: `x.Size()  x[i - 1] = y[-i]  x.add(i)  x.insert(i)  x.remove()  x.remove(0)  x.add(x.remove(0))  x.slice(i - 1, i)
        x.extend([i])  x.insert(i); x.add(i); x.remove(0); x.remove()  x.removeItem(1)`,
    },
    ...Object.entries({ int: 'i', string: '"k" .. i' }).map(zimbuDict),
  ],
};

export const SUITES: Readonly<Record<string, Suite>> = { grace, mother, zimbu };
