package web;

/** Its initialiser makes the weaver put added methods into a generated interface. */
public interface View {
    Object LOCK = new Object();
}
