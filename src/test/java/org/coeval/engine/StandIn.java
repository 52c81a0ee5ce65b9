package org.coeval.engine;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.coeval.store.Key;
import org.coeval.store.Outcome;

/** A node that does whatever it is given in place of a fit. */
public record StandIn(BiConsumer<Order, Consumer<Outcome>> work) implements ComputeNode {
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
