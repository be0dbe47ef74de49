import junit.framework.*;

public class Main extends TestCase {
  public void testPasses() { assertEquals(1, 1); }
  public void testFails() { assertEquals("one", "two"); }

  public static void main(String[] args) {
    TestResult result = new TestResult();
    new TestSuite(Main.class).run(result);
    System.out.println(result.runCount() + " run, " + ((TestFailure) result.failures().nextElement()).exceptionMessage());
  }
}
