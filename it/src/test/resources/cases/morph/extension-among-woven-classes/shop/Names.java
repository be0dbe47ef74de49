package shop;

public class Names extends java.util.ArrayList<String> {
  public static class Short extends Names {}
}
