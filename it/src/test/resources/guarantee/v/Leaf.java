package v;

public final class Leaf {}
