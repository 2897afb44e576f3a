method double(n) { 2 * n }
