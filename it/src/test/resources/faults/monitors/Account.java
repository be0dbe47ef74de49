public class Account {
  private final Object lock = new Object();

  public synchronized long add(long a, double b) { return a + (long) b; }
  public String guarded(String text) { synchronized (lock) { return text + Thread.holdsLock(this); } }
  public void fail() { synchronized (this) { throw new IllegalStateException(); } }
  public static synchronized boolean shared() { return Thread.holdsLock(Account.class); }
}
