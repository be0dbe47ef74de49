package kin;

public class Base implements Cloneable {}
