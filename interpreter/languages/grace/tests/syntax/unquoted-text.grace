print good day // expect error: missing-quotes quotes
