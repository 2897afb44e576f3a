type Scale = interface { weigh(load: Number, _) → String }
def weigh = Scale.methodAt "weigh(_,_)"
print "{weigh.arguments} {weigh.result}" // expect: [type Number, type Unknown] type String
Scale.methodAt "weigh(_)" // expect error: no-such-signature
