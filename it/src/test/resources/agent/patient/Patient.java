/** Runs the program, and waits until the agent's thread has ended. */
public class Patient {
  public static void main(String[] arguments) throws Exception {
    lib.Main.main(arguments);
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("morphweave-preloader")) {
        thread.join();
      }
    }
  }
}
