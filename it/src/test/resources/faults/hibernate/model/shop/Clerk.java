package shop;

class Clerk {
  void serve(Item item) {}
}
