package app;
public interface Svc { default String name(int i) { return "n"; } default String day(Object o) { return ""; } default int num() { return 1; } }
