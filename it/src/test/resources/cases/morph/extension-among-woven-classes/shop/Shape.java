package shop;

public abstract class Shape {}
