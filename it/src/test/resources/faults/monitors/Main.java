public class Main {
  public static void main(String[] args) {
    Account account = new Account();
    System.out.println(account.add(1, 2.5) + " " + account.guarded("x") + " " + Account.shared());
    try {
      account.fail();
    } catch (IllegalStateException e) {
      System.out.println("held after a throw: " + Thread.holdsLock(account));
    }
  }
}
