package lower;

public class Bottom extends Middle {}
