method sum(*numbers) { 0 } // expect error: older-syntax numbers sequence
method serve(tea) as(style) { 0 } // expect error: older-syntax `as` reserved
class polite.trait { } // expect error: older-syntax `trait` reserved
method first<T>(xs) { nowhere } // expect error: older-syntax angle
