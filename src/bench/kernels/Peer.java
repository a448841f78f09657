import java.util.Arrays;

/** The kernels in plain Java, on longs, doubles and primitive arrays: java Peer NAME N. */
public final class Peer {
  public static void main(String[] args) {
    int n = Integer.parseInt(args[1]);
    System.out.println(
        switch (args[0]) {
          case "collatz" -> collatz(n);
          case "primes" -> primes(n);
          case "sieve" -> sieve(n);
          case "matmul" -> matmul(n);
          case "mandelbrot" -> mandelbrot(n);
          case "fib" -> fib(n);
          case "mergesort" -> mergesort(n);
          case "distance" -> distance(n);
          case "heat" -> heat(n);
          case "heapsort" -> heapsort(n);
          default -> throw new IllegalArgumentException(args[0]);
        });
  }

  static long collatz(long n) {
    long steps = 0;
    for (long i = 1; i <= n; i++)
      for (long x = i; x != 1; steps++) x = x % 2 == 0 ? x / 2 : 3 * x + 1;
    return steps;
  }

  static long primes(long n) {
    long count = 0;
    for (long i = 2; i <= n; i++) {
      boolean prime = true;
      for (long d = 2; prime && d * d <= i; d++) if (i % d == 0) prime = false;
      if (prime) count++;
    }
    return count;
  }

  static long sieve(int n) {
    long count = 0;
    for (int round = 0; round < 100; round++) {
      boolean[] prime = new boolean[n + 1];
      Arrays.fill(prime, true);
      for (int i = 2; i <= n; i++) {
        if (!prime[i]) continue;
        count++;
        for (int j = i + i; j <= n; j += i) prime[j] = false;
      }
    }
    return count;
  }

  static long matmul(int n) {
    double[][] a = new double[n][n], b = new double[n][n], c = new double[n][n];
    for (int i = 0; i < n; i++)
      for (int j = 0; j < n; j++) {
        a[i][j] = (i + 2 * j) % 7 * 0.5;
        b[i][j] = (3 * i + j) % 5 * 0.25;
      }
    double total = 0;
    for (int i = 0; i < n; i++)
      for (int j = 0; j < n; j++) {
        for (int k = 0; k < n; k++) c[i][j] += a[i][k] * b[k][j];
        total += c[i][j];
      }
    return (long) total;
  }

  static long mandelbrot(int n) {
    long total = 0;
    for (int row = 0; row < n; row++)
      for (int column = 0; column < n; column++) {
        double cx = 3.0 * column / n - 2, cy = 2.0 * row / n - 1, x = 0, y = 0;
        int k = 0;
        for (; k < 300 && x * x + y * y <= 4; k++) {
          double t = x * x - y * y + cx;
          y = 2 * x * y + cy;
          x = t;
        }
        total += k;
      }
    return total;
  }

  static long fib(long k) {
    return k < 2 ? k : fib(k - 1) + fib(k - 2);
  }

  static long mergesort(int n) {
    long[] v = new long[n];
    long seed = 1;
    for (int i = 0; i < n; i++) v[i] = (seed = next(seed)) % 1000000;
    v = sort(v);
    return v[0] + v[n / 3] + v[n - 1];
  }

  static long[] sort(long[] v) {
    if (v.length < 2) return v;
    long[] a = sort(Arrays.copyOfRange(v, 0, v.length / 2));
    long[] b = sort(Arrays.copyOfRange(v, v.length / 2, v.length));
    long[] out = new long[v.length];
    for (int i = 0, j = 0, k = 0; k < out.length; k++)
      out[k] = j == b.length || (i < a.length && a[i] <= b[j]) ? a[i++] : b[j++];
    return out;
  }

  static long distance(int n) {
    StringBuilder a = new StringBuilder(), b = new StringBuilder();
    for (long i = 0, seed = 1; i < n; i++) {
      a.append("acgt".charAt((int) ((seed = next(seed)) % 4)));
      b.append("acgt".charAt((int) ((seed = next(seed)) % 4)));
    }
    long[] above = new long[n + 1];
    for (int i = 0; i <= n; i++) above[i] = i;
    for (int i = 1; i <= n; i++) {
      long[] row = new long[n + 1];
      row[0] = i;
      for (int j = 1; j <= n; j++) {
        long cost = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(Math.min(above[j], row[j - 1]) + 1, above[j - 1] + cost);
      }
      above = row;
    }
    return above[n];
  }

  static long heat(int n) {
    double[][] plate = new double[n][n];
    Arrays.fill(plate[0], 100);
    for (int step = 0; step < 600; step++) {
      double[][] next = plate.clone();
      for (int i = 1; i < n - 1; i++) {
        next[i] = plate[i].clone();
        for (int j = 1; j < n - 1; j++)
          next[i][j] = (plate[i - 1][j] + plate[i + 1][j] + plate[i][j - 1] + plate[i][j + 1]) / 4;
      }
      plate = next;
    }
    return (long) (plate[5][n / 2] * 1000);
  }

  static long heapsort(int n) {
    long[] v = new long[n];
    long seed = 1;
    for (int i = 0; i < n; i++) v[i] = (seed = next(seed)) % 1000000;
    for (int i = n - 1; i >= 0; i--) sift(v, i, n);
    for (int size = n - 1; size > 0; size--) {
      swap(v, 0, size);
      sift(v, 0, size);
    }
    return v[0] + v[n / 3] + v[n - 1];
  }

  static void sift(long[] v, int i, int size) {
    for (int child = 2 * i + 1; child < size; i = child, child = 2 * i + 1) {
      if (child + 1 < size && v[child + 1] > v[child]) child++;
      if (v[i] >= v[child]) return;
      swap(v, i, child);
    }
  }

  static void swap(long[] v, int i, int j) {
    long t = v[i];
    v[i] = v[j];
    v[j] = t;
  }

  static long next(long seed) {
    return seed * 16807 % 2147483647;
  }
}
