package extra;

public class Refusal extends RuntimeException {}
