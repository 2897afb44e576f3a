#pragma private
class parent {
    method secret is private { }
    var count is private := 0
}
class heir {
    inherit parent
        alias mine = secret // expect error: private-feature parent
}
class other {
    inherit parent
    method a { secret } // expect error: private-feature `secret` confidential
    method b { self.secret } // expect error: private-feature
    method c { count := 1 } // expect error: private-feature
    method d { self.count := 1 } // expect error: private-feature
}
class third {
    inherit parent
    method secret is override { } // expect error: private-feature
}
