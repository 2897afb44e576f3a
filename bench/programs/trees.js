const size = 1500;
class Tree {
  constructor(value) {
    this.value = value;
  }
  weight() {
    return this.value + 1;
  }
}
class Leaf extends Tree {
  total() {
    return this.weight();
  }
}
class Branch extends Tree {
  constructor(value, left, right) {
    super(value);
    this.left = left;
    this.right = right;
  }
  total() {
    return this.weight() + this.left.total() + this.right.total();
  }
}
function build(depth, n) {
  return depth === 0 ? new Leaf(n) : new Branch(depth, build(depth - 1, n), build(depth - 1, n + 1));
}
function run(rounds) {
  let sum = 0;
  for (let round = 1; round <= rounds; round++) sum = (sum + build(10, round).total()) % 1000003;
  return sum;
}
console.log(`trees ${run(size)}`);
