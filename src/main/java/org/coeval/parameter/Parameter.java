package org.coeval.parameter;

import java.util.Optional;
import java.util.OptionalDouble;
import org.coeval.numeric.Interval;

/** The one declaration of a number that a model depends on. Parameters are compared by identity. */
public final class Parameter {
  /** What a parameter is to the user. */
  public enum Role {
    /** What the fit is for. */
    PRIMARY,
    /** Fitted only so that it does not bias the rest. */
    NUISANCE,
    /** An error of the model itself, which each simulated catalogue draws anew from its prior. */
    MODEL_ERROR
  }

  private final String name;
  private final String unit;
  private final String shownUnit;
  private final Role role;
  private final Interval domain;
  private final Interval range;
  private final double neutral;
  private final OptionalDouble start;
  private final Transform transform;
  private final Optional<Prior> prior;

  private Parameter(Builder declared) {
    name = declared.name;
    unit = declared.unit;
    shownUnit = declared.shownUnit;
    role = declared.role;
    domain = declared.domain;
    range = declared.range.orElse(domain);
    neutral = declared.neutral;
    start = declared.start;
    transform = declared.transform;
    prior = declared.prior;
  }

  /** Begins a declaration, under the name that users type. A pure number's unit is empty. */
  public static Builder named(String name, String unit) {
    return new Builder(name, unit);
  }

  /** Empty for a pure number. */
  public String unit() {
    return unit;
  }

  /** The unit as people are shown it. */
  String shownUnit() {
    return shownUnit;
  }

  public boolean is(Role other) {
    return role == other;
  }

  /** The values that have a meaning. */
  public Interval domain() {
    return domain;
  }

  /** The part of the domain that is searched, unless the user says otherwise. */
  public Interval range() {
    return range;
  }

  /** The value at which it has no effect, and which it has wherever none is given. */
  public double neutral() {
    return neutral;
  }

  /** Where a search begins, if not at the value without effect. */
  public OptionalDouble start() {
    return start;
  }

  public Transform transform() {
    return transform;
  }

  /** What is assumed unless the user gives a prior; flat in the range where there is none. */
  public Optional<Prior> prior() {
    return prior;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Unless it is told otherwise, a nuisance that is unbounded, linear and without effect at 0. */
  public static final class Builder {
    /** A long step for a shift of the isochrone: about the most that families differ, in mag. */
    private static final double USUAL_STEP = 0.08;

    private final String name;
    private final String unit;
    private String shownUnit;
    private Role role = Role.NUISANCE;
    private Interval domain = Interval.ALL;
    private Optional<Interval> range = Optional.empty();
    private double neutral;
    private OptionalDouble start = OptionalDouble.empty();
    private Transform transform = Transform.linear(USUAL_STEP);
    private Optional<Prior> prior = Optional.empty();

    private Builder(String name, String unit) {
      this.name = name;
      this.unit = unit;
      shownUnit = unit;
    }

    /** For a unit that the schema of result.json has no name for. */
    public Builder shownIn(String value) {
      shownUnit = value;
      return this;
    }

    public Builder role(Role value) {
      role = value;
      return this;
    }

    public Builder domain(double low, double high) {
      domain = new Interval(low, high);
      return this;
    }

    public Builder range(double low, double high) {
      range = Optional.of(new Interval(low, high));
      return this;
    }

    public Builder neutral(double value) {
      neutral = value;
      return this;
    }

    public Builder start(double value) {
      start = OptionalDouble.of(value);
      return this;
    }

    public Builder transform(Transform value) {
      transform = value;
      return this;
    }

    public Builder prior(double mean, double sigma) {
      prior = Optional.of(new Prior(mean, sigma));
      return this;
    }

    /** An error of the model, of about this size. */
    public Builder modelError(double sigma) {
      return role(Role.MODEL_ERROR).domain(-1, 1).prior(0, sigma);
    }

    public Parameter build() {
      return new Parameter(this);
    }
  }
}
