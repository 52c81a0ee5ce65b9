package org.coeval.engine;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.coeval.result.Key;
import org.coeval.result.Outcome;

/** A venue that does whatever it is given in place of an inversion. */
public record StandIn(BiConsumer<Order, Consumer<Outcome>> work) implements Venue {
  @Override
  public String name() {
    return "stand-in";
  }

  @Override
  public void start(Order order, Consumer<Outcome> done) {
    work.accept(order, done);
  }

  @Override
  public void cancel(Key key) {}
}
