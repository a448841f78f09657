/** Twenty 500 by 500 products as a plain Java loop, in the order that suits the cache. */
public final class Product {
  private static final int N = 500;

  public static void main(String[] args) {
    double[][] a = new double[N][N];
    double[][] b = new double[N][N];
    for (int i = 0; i < N; i++) {
      for (int j = 0; j < N; j++) {
        a[i][j] = (i + 2 * j) % 7 * 0.5;
        b[i][j] = (3 * i + j) % 5 * 0.25;
      }
    }
    double sum = 0;
    for (int i = 0; i < 20; i++) {
      sum += multiply(a, b)[i][i];
    }
    System.out.println(sum);
  }

  private static double[][] multiply(double[][] a, double[][] b) {
    double[][] c = new double[N][N];
    for (int i = 0; i < N; i++) {
      for (int k = 0; k < N; k++) {
        double factor = a[i][k];
        double[] sums = c[i];
        double[] row = b[k];
        for (int j = 0; j < N; j++) {
          sums[j] += factor * row[j];
        }
      }
    }
    return c;
  }
}
