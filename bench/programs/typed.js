const size = 3000;
class Square {
  constructor(side) {
    this.side = side;
  }
  area() {
    return this.side * this.side;
  }
  scaledArea(factor) {
    return this.area() * factor;
  }
}
class Rectangle {
  constructor(width, height) {
    this.width = width;
    this.height = height;
  }
  area() {
    return this.width * this.height;
  }
  scaledArea(factor) {
    return this.area() * factor + 1;
  }
}
class Triangle {
  constructor(base, height) {
    this.base = base;
    this.height = height;
  }
  area() {
    return (this.base * this.height) / 2;
  }
  scaledArea(factor) {
    return this.area() * factor + 2;
  }
}
function accumulate(sum, shape, factor) {
  return (sum + shape.scaledArea(factor)) % 1000003;
}
function run(rounds) {
  const a = new Square(3),
    b = new Rectangle(4, 5),
    c = new Triangle(6, 7);
  let sum = 0;
  for (let round = 1; round <= rounds; round++) {
    for (let i = 1; i <= 1000; i++) {
      sum = accumulate(sum, a, i);
      sum = accumulate(sum, b, round);
      sum = accumulate(sum, c, i);
    }
  }
  return sum;
}
console.log(`typed ${run(size)}`);
