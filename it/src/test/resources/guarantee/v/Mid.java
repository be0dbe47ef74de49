package v;

public class Mid extends Base {}
