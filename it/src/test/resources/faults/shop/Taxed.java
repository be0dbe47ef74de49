package shop;

public interface Taxed {
  default int tax() { return 2; }
}
