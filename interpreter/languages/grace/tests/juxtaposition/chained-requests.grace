#pragma juxtaposition
def xs = [1, 2]
xs.map { n -> n }.do { n -> print n } // expect error: request-not-at-head dot tighter
