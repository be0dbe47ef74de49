package lower;

public class Middle extends upper.Top {}
