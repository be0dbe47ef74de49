package app;

public class Sub extends lib.Maker {}
