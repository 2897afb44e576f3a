#pragma classesAsMethods
method jarEmpty { }
class jar.empty { } // expect error: declared-twice jarEmpty
