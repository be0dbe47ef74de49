package vault;

public class Safe {}
