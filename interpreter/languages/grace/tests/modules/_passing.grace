import "standard" as standard
method print(value) { outer.print(value) }
method if(a) then(b) elseif(c) then(d) { outer.if (a) then (b) elseif (c) then (d) }
method match(subject) case(first) case(second) { standard.match (subject) case (first) case (second) }
