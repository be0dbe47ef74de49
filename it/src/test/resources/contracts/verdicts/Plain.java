class Plain extends Verdicts {
  @Override int overridden() { return -1; }
}
