const size = 800;
function countPrimes(limit) {
  const flags = [];
  for (let i = 1; i <= limit; i++) flags.push(true);
  let count = 0;
  for (let i = 2; i <= limit; i++) {
    if (flags[i - 1]) {
      count++;
      for (let k = i + i; k <= limit; k += i) flags[k - 1] = false;
    }
  }
  return count;
}
function run(n) {
  let total = 0;
  for (let round = 1; round <= n; round++) total += countPrimes(5000 + (round % 10));
  return total;
}
console.log(`sieve ${run(size)}`);
