set.with(object { }) // expect error: no-such-method identityEquality
