def samples = [
    Number::1, String::"a", Boolean::true, Done::done, Point::(1 @ 2), Binding::(1::2),
    Sequence::[], Sequence::(1..2), List::list.empty, Set::set.empty, Dictionary::dictionary.empty,
    Enumerable::[].map { x → x }, Iterator::[].iterator, Array::primitiveArray.new 1,
    CollectionFactory::set, DictionaryFactory::dictionary, Function0::{ 1 }, Function3::{ a, b, c → 1 },
    Pattern::{ x → x }, Pattern::(>1), Pattern::singleton "s", ExceptionKind::Exception,
    ExceptionPacket::try { Exception.raise "" } catch { e → e },
    Type::None, Interface::Number, Signature::Number.methodAt "abs"
]
print(samples.filter { each → each.key.matches(each.value).not }) // expect: []
print([Number, List, None, Function1].filter { each → each.matches "a" }) // expect: []
