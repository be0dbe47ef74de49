package old;

import java.io.Serializable;

public class Square implements Shape, Serializable {
  private static final long serialVersionUID = 1;

  public int area() {
    return 9;
  }
}
