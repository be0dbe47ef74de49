package shop;

import jakarta.persistence.*;

@Entity
public class Item extends base.Stored {
  String own = "old", inLambda = "old", inPrivateLambda = "old", inClass = "old", byDyn = "old", byExtension = "old";
  String fromOutside = "old", advised = "old", withFields = "old", withOnce = "old";
  public String open = "old";
  @Deprecated private String inLoop = "old";

  public Item() { this(0); }
  Item(int unused) {}

  void setAdvised(String value) { advised = value; }
  void setWithFields(String value) { withFields = value; }
  void setWithOnce(String value) { withOnce = value; }
}
