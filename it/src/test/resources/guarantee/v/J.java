package v;

public interface J {}
