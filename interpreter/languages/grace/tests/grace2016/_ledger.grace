#pragma grace2016
var total := 0
def secret is confidential = 1
method add(*amounts) { amounts.do { n -> total := total + n } }
method twice(action) { action.apply(1) }
method ignoring { { "ignored" } }
