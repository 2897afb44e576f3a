const size = 20000;
function run(lines) {
  const counts = new Map();
  let seed = 1,
    check = 0;
  for (let n = 1; n <= lines; n++) {
    let line = '';
    for (let w = 1; w <= 20; w++) {
      seed = (seed * 75 + 74) % 65537;
      line += `w${seed % 200}x `;
    }
    let start = 0;
    for (let i = 0; i < line.length; i++) {
      if (line[i] === ' ') {
        const word = line.substring(start, i);
        const seen = counts.get(word) ?? 0;
        counts.set(word, seen + 1);
        check = (check + seen * word.length) % 1000003;
        start = i + 1;
      }
    }
  }
  return `${counts.size} ${check}`;
}
console.log(`strings ${run(size)}`);
