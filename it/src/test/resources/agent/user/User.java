package user;

public class User extends lib.Item {
  public int own() { return 5; }

  public static String run() { return new User().own() + " " + new User().price(); }
}
