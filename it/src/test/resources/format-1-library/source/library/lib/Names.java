package lib;

public class Names extends java.util.ArrayList<String> {}
