/** What any Java program pays to start. */
public final class Hello {
  public static void main(String[] args) {
    System.out.println("hello");
  }
}
