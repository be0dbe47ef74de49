package lib;

public class Main {
  public static void main(String[] args) {
    System.out.println(new Item().price() + " " + new Book().price());
  }
}
