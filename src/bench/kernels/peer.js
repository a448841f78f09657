// The kernels in JavaScript: node peer.js NAME N
const fib = (k) => (k < 2 ? k : fib(k - 1) + fib(k - 2));
const next = (seed) => (seed * 16807) % 2147483647;
const matrix = (n) => Array.from({ length: n }, () => new Array(n).fill(0));

function sort(v) {
  if (v.length < 2) return v;
  const half = v.length >> 1, a = sort(v.slice(0, half)), b = sort(v.slice(half)), out = [];
  for (let i = 0, j = 0; i < a.length || j < b.length; )
    out.push(j === b.length || (i < a.length && a[i] <= b[j]) ? a[i++] : b[j++]);
  return out;
}

function swap(v, i, j) {
  const t = v[i];
  (v[i] = v[j]), (v[j] = t);
}

function sift(v, i, size) {
  for (let child = 2 * i + 1; child < size; i = child, child = 2 * i + 1) {
    if (child + 1 < size && v[child + 1] > v[child]) child++;
    if (v[i] >= v[child]) return;
    swap(v, i, child);
  }
}

const kernels = {
  heat(n) {
    let plate = matrix(n);
    plate[0].fill(100);
    for (let step = 0; step < 600; step++) {
      const next = plate.slice();
      for (let i = 1; i < n - 1; i++) {
        next[i] = plate[i].slice();
        for (let j = 1; j < n - 1; j++)
          next[i][j] = (plate[i - 1][j] + plate[i + 1][j] + plate[i][j - 1] + plate[i][j + 1]) / 4;
      }
      plate = next;
    }
    return Math.floor(plate[5][n / 2] * 1000);
  },
  heapsort(n) {
    const v = new Array(n).fill(0);
    for (let i = 0, seed = 1; i < n; i++) v[i] = (seed = next(seed)) % 1000000;
    for (let i = n - 1; i >= 0; i--) sift(v, i, n);
    for (let size = n - 1; size > 0; size--) swap(v, 0, size), sift(v, 0, size);
    return v[0] + v[Math.floor(n / 3)] + v[n - 1];
  },
  collatz(n) {
    let steps = 0;
    for (let i = 1; i <= n; i++) for (let x = i; x !== 1; steps++) x = x % 2 === 0 ? x / 2 : 3 * x + 1;
    return steps;
  },
  primes(n) {
    let count = 0;
    for (let i = 2; i <= n; i++) {
      let prime = true;
      for (let d = 2; prime && d * d <= i; d++) if (i % d === 0) prime = false;
      if (prime) count++;
    }
    return count;
  },
  sieve(n) {
    let count = 0;
    for (let round = 0; round < 100; round++) {
      const prime = new Array(n + 1).fill(true);
      for (let i = 2; i <= n; i++)
        if (prime[i]) {
          count++;
          for (let j = i + i; j <= n; j += i) prime[j] = false;
        }
    }
    return count;
  },
  matmul(n) {
    const a = matrix(n), b = matrix(n), c = matrix(n);
    for (let i = 0; i < n; i++)
      for (let j = 0; j < n; j++) (a[i][j] = ((i + 2 * j) % 7) * 0.5), (b[i][j] = ((3 * i + j) % 5) * 0.25);
    let total = 0;
    for (let i = 0; i < n; i++)
      for (let j = 0; j < n; j++) {
        for (let k = 0; k < n; k++) c[i][j] += a[i][k] * b[k][j];
        total += c[i][j];
      }
    return Math.floor(total);
  },
  mandelbrot(n) {
    let total = 0;
    for (let row = 0; row < n; row++)
      for (let column = 0; column < n; column++) {
        const cx = (3 * column) / n - 2, cy = (2 * row) / n - 1;
        let x = 0, y = 0, k = 0;
        for (; k < 300 && x * x + y * y <= 4; k++) {
          const t = x * x - y * y + cx;
          (y = 2 * x * y + cy), (x = t);
        }
        total += k;
      }
    return total;
  },
  fib,
  mergesort(n) {
    let v = [];
    for (let seed = 1; v.length < n; ) v.push((seed = next(seed)) % 1000000);
    v = sort(v);
    return v[0] + v[Math.floor(n / 3)] + v[n - 1];
  },
  distance(n) {
    let a = "", b = "";
    for (let i = 0, seed = 1; i < n; i++) (a += "acgt"[(seed = next(seed)) % 4]), (b += "acgt"[(seed = next(seed)) % 4]);
    let above = Array.from({ length: n + 1 }, (_, i) => i);
    for (let i = 1; i <= n; i++) {
      const row = new Array(n + 1).fill(0);
      row[0] = i;
      for (let j = 1; j <= n; j++)
        row[j] = Math.min(Math.min(above[j], row[j - 1]) + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      above = row;
    }
    return above[n];
  },
};
console.log(kernels[process.argv[2]](Number(process.argv[3])));
