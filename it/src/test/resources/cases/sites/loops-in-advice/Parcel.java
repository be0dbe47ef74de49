class Parcel {
  private int grams = 250;
  private String town = "Oslo";

  String send() { return "sent"; }
}
