package shop.legacy;

import shop.Audited;

public class Till {
    @Audited
    public void open() {}
}
