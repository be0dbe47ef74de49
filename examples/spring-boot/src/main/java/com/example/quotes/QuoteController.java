package com.example.quotes;

import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class QuoteController {
  private final PriceList prices;

  QuoteController(PriceList prices) {
    this.prices = prices;
  }

  // An advised method keeps its annotations and parameter names, so Spring maps it as before.
  @Timed
  @GetMapping("/quotes/{item}")
  ResponseEntity<Quote> get(@PathVariable String item, @RequestParam(defaultValue = "1") int quantity) {
    return quantity < 1 ? ResponseEntity.badRequest().build() : ResponseEntity.of(prices.quote(item, quantity));
  }
}
