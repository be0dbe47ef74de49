public class Jobs {
  public void send(String text, long id) {
    System.out.println(text + id + " on " + Thread.currentThread().getName());
  }
}
