public class Thermostat {
  private double target;

  public Thermostat(double target) {
    this.target = target;
  }

  public void raise(double degrees) {
    target += degrees;
  }

  public boolean heats(double measured) {
    return measured < target;
  }
}
