package jdk.internal.acme;

public class Names {
  public static void main(String[] args) {
    System.out.println(new $ProxyFactory().size() + " " + new HibernateProxy().size() + " " + new A$$EnhancerByHand().size());
  }

  public static class HibernateProxy extends lib.Item {
    public int size() { return 2; }
  }
}

class $ProxyFactory extends lib.Item {
  public int size() { return 1; }
}

class A$$EnhancerByHand extends lib.Item {
  public int size() { return 3; }
}
