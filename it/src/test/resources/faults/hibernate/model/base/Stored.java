package base;

import jakarta.persistence.*;

@MappedSuperclass
public class Stored {
  @Id public Long id;
  protected String inherited = "old";
  private String secret = "old";
}
