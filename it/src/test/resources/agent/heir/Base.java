package kin;

public class Base {}
