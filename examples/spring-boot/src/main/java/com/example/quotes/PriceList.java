package com.example.quotes;

import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Service;

@Service
public final class PriceList {
  private static final Map<String, Long> CENTS = Map.of("tea", 350L, "coffee", 420L);

  @Timed
  public Optional<Quote> quote(String item, int quantity) {
    return Optional.ofNullable(CENTS.get(item))
        .map(each -> new Quote(item, quantity, discounted(each * quantity, quantity)));
  }

  // A private method of a final class, called through this: no proxy would see the call.
  @Timed
  private long discounted(long cents, int quantity) {
    return quantity >= 10 ? cents * 9 / 10 : cents;
  }
}
