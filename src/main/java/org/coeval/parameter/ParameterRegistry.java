package org.coeval.parameter;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coeval.input.Choices;

/**
 * The parameters that settings and stored runs may name.
 *
 * @param all in the order in which tables list them
 */
public record ParameterRegistry(List<Parameter> all) {
  /** Refuses two of one name, which a journal could not tell apart. */
  public ParameterRegistry {
    Set<String> names = new HashSet<>();
    for (Parameter parameter : all) {
      if (!names.add(parameter.toString())) {
        throw new IllegalArgumentException("two parameters are named " + parameter);
      }
    }
  }

  /** An input error for a name that is no parameter's. */
  public Parameter named(String name) {
    return Choices.named("parameter", name, all);
  }
}
