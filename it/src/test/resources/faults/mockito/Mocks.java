import static org.mockito.Mockito.*;

import shop.*;

public class Mocks {
  public static void main(String[] args) {
    Prices mock = mock(Prices.class);
    when(mock.total("tea")).thenReturn(1);
    when(mock.audit$size()).thenReturn(9);
    show("stubbed", mock.total("tea") + " " + mock.audit$size());

    // No constructor has run for a mock, and the advice needs the added field.
    when(mock.price("tea")).thenCallRealMethod();
    show("real method", mock.price("tea") + " " + mock.audit$log);
    verify(mock).total("tea");
    verify(mock).price("tea");
    verify(mock).audit$size();
    verifyNoMoreInteractions(mock);

    Prices spy = spy(new Prices());
    doReturn(5).when(spy).tax();
    show("spy", spy.total("tea") + " " + spy.audit$size());
    verify(spy).total("tea");
    verify(spy).price("tea");
    verify(spy).tax();
    verify(spy).audit$size();
    verifyNoMoreInteractions(spy);

    show("default method", mock(Taxed.class, CALLS_REAL_METHODS).tax());

    try (var statics = mockStatic(Prices.class)) {
      statics.when(Prices::currency).thenReturn("JPY");
      show("static", Prices.currency());
      statics.when(Prices::currency).thenCallRealMethod();
      show("real static", Prices.currency());
    }
    try (var made = mockConstruction(Prices.class)) {
      show("construction", new Prices().total("tea") + " " + made.constructed().size());
    }
    show("afterwards", new Prices().total("tea") + " " + Prices.currency());
  }

  private static void show(String what, Object result) {
    System.out.println(what + ": " + result + " " + Audit.SEEN);
    Audit.SEEN.clear();
  }
}
