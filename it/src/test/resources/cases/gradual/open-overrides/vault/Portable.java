package vault;

public interface Portable {}
