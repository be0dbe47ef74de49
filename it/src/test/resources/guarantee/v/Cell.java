package v;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A holder whose type argument is known at run time, so that a value of another type in it can be seen. */
public class Cell<T> implements Gen<T> {
  public T item;
  public List<T> items;

  public Cell() {}

  public Cell(Class<T> type, T item) {
    this.item = item;
    items = Collections.checkedList(new ArrayList<>(List.of(item)), type);
    Trace.CELLS.put(this, type);
  }

  public T get() {
    Trace.LOG.add("v.Cell.get()");
    return item;
  }

  public void put(T value) {
    Trace.LOG.add("v.Cell.put(T)");
    item = value;
  }
}
