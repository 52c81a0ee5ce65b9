package org.coeval.model;

import java.util.List;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Transform;

/** The parameters that every model has: the paper's four, and the same on other scales. */
public final class ClusterParameters {
  /** A long step in [Fe/H] or distance: about as far as one basin of the likelihood reaches. */
  private static final Transform BROAD = Transform.linear(0.4);

  public static final Parameter AGE =
      primary("age", "Gyr").transform(Transform.logarithmic(0.3)).build();
  public static final Parameter FEH = primary("feh", "dex").transform(BROAD).build();
  public static final Parameter LOGZ = primary("logz", "dex").build();

  /** Distance modulus plus extinction, in the diagram's vertical band. */
  public static final Parameter OFFSET =
      primary("offset", "mag").domain(-10, 60).transform(BROAD).build();

  /** Colour excess in the diagram's colour. */
  public static final Parameter EXCESS = primary("excess", "mag").build();

  public static final Parameter EBV = primary("ebv", "mag").build();
  public static final Parameter MODULUS =
      primary("modulus", "mag").domain(-10, 60).transform(BROAD).build();
  public static final Parameter DISTANCE = primary("distance", "pc").domain(0.1, 1e13).build();

  /** Of the age in years. */
  public static final Parameter LOGAGE = primary("logage", "dex").build();

  public static final Parameter AV = primary("av", "mag").build();

  public static final Parameter CLUSTER_MASS = primary("cluster-mass", "").shownIn("Msun").build();

  /** The paper's four, in the order of the covariance matrix. */
  public static final List<Parameter> MAIN = List.of(AGE, FEH, OFFSET, EXCESS);

  /** Those that open every result. */
  public static final List<Parameter> LEADING =
      List.of(AGE, FEH, LOGZ, OFFSET, EXCESS, EBV, MODULUS, DISTANCE);

  private ClusterParameters() {}

  /** Whether a simulation knows its true value. It is given a number of stars, and not a mass. */
  public static boolean isSimulated(Parameter parameter) {
    return parameter != CLUSTER_MASS;
  }

  private static Parameter.Builder primary(String name, String unit) {
    return Parameter.named(name, unit).role(Parameter.Role.PRIMARY);
  }
}
