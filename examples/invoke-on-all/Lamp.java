public class Lamp {
  private int percent;

  public Lamp(int percent) {
    this.percent = percent;
  }

  public void dim(int by) {
    percent = Math.max(0, percent - by);
  }

  public int brightness() {
    return percent;
  }
}
