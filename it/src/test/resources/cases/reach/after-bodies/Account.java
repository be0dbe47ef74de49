public class Account {
  private String owner;
  private int balance;

  public Account(String owner, int balance) {
    this.owner = owner;
    this.balance = balance;
  }

  public String greet() { return "hello " + owner; }
}
