if (true & false) then { } // expect error: not-a-boolean `&&`
