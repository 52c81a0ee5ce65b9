package org.coeval.edition;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.coeval.edition.first.FirstEdition;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.Refinement;
import org.coeval.input.Choices;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.store.ImportRules;
import org.coeval.model.Model;
import org.coeval.model.Term;
import org.coeval.photometry.ExtinctionRule;
import org.coeval.problem.MemberFinder;
import org.coeval.problem.MetallicityPrior;
import org.coeval.problem.ParallaxRule;
import org.coeval.problem.WindowRule;

/**
 * What a release fits and how, so that a stored run ends as it began. Others ask it for the part
 * that they need, and never which edition it is. Immutable: the fields are set only while a changed
 * copy is being made.
 */
public final class Edition {
  private int number = 1;
  private List<Model> models = FirstEdition.MODELS;
  private ImportRules grids = FirstEdition.GRIDS;
  private UnaryOperator<IsochroneGrid> gridCheck = UnaryOperator.identity();
  private ExtinctionRule extinction = FirstEdition.EXTINCTION;
  private WindowRule window = FirstEdition.WINDOW;
  private MemberFinder members = FirstEdition.MEMBERS;
  private ParallaxRule parallaxes = FirstEdition.PARALLAXES;
  private Refinement.Factory refinement = FirstEdition.REFINEMENT;
  private ErrorBars flexibleErrorBars = ErrorBars.REALISATIONS;
  private MetallicityPrior flexibleMetallicity = MetallicityPrior.NONE;
  private boolean correctsColours;

  /** The first. */
  Edition() {}

  /** As results name it. */
  public int number() {
    return number;
  }

  /** Each has all the parameters of the one before. */
  public List<Model> models() {
    return models;
  }

  /** An input error for a name that is no model's. */
  public Model model(String name) {
    return Choices.named("model", name, models);
  }

  /** The one that has every term, which simulations draw from. */
  public Model fullestModel() {
    return models.get(models.size() - 1);
  }

  /** How published tables become a grid, where they are read in place or imported. */
  public ImportRules grids() {
    return grids;
  }

  /** A grid as it is to be fitted with, whenever it was imported. */
  public IsochroneGrid checked(IsochroneGrid grid) {
    return gridCheck.apply(grid);
  }

  public ExtinctionRule extinction() {
    return extinction;
  }

  public WindowRule window() {
    return window;
  }

  public MemberFinder members() {
    return members;
  }

  public ParallaxRule parallaxes() {
    return parallaxes;
  }

  public Refinement.Factory refinement() {
    return refinement;
  }

  /** Those that a model gives unless the user chooses. */
  public ErrorBars errorBars(Model model) {
    return model.correctsIsochrones() ? flexibleErrorBars : ErrorBars.REALISATIONS;
  }

  /** The one that a model assumes unless the user chooses. */
  public MetallicityPrior metallicityPrior(Model model) {
    return model.correctsIsochrones() ? flexibleMetallicity : MetallicityPrior.NONE;
  }

  /** Whether a model's isochrones are moved onto the observed sequence, unless the user chooses. */
  public boolean correctsColours(Model model) {
    return correctsColours && model.correctsIsochrones();
  }

  /** With more terms at the end of one model, and of each fuller one. */
  public Edition withTerms(String model, Term... more) {
    int first = models.indexOf(model(model));
    return withModels(one -> models.indexOf(one) < first ? one : one.with(more));
  }

  /** The same under the next number. */
  Edition next() {
    return changed(copy -> copy.number = number + 1);
  }

  Edition withModel(String name, UnaryOperator<Model> change) {
    Model chosen = model(name);
    return withModels(one -> one.equals(chosen) ? change.apply(one) : one);
  }

  Edition withGrids(ImportRules other) {
    return changed(copy -> copy.grids = other);
  }

  Edition withGridCheck(UnaryOperator<IsochroneGrid> other) {
    return changed(copy -> copy.gridCheck = other);
  }

  Edition withExtinction(ExtinctionRule other) {
    return changed(copy -> copy.extinction = other);
  }

  Edition withWindow(WindowRule other) {
    return changed(copy -> copy.window = other);
  }

  Edition withMembers(MemberFinder other) {
    return changed(copy -> copy.members = other);
  }

  Edition withParallaxes(ParallaxRule other) {
    return changed(copy -> copy.parallaxes = other);
  }

  Edition withRefinement(Refinement.Factory other) {
    return changed(copy -> copy.refinement = other);
  }

  /** For the models that allow for error in the isochrones. */
  Edition withErrorBars(ErrorBars other) {
    return changed(copy -> copy.flexibleErrorBars = other);
  }

  /** For the same models. */
  Edition withMetallicityPrior(MetallicityPrior other) {
    return changed(copy -> copy.flexibleMetallicity = other);
  }

  Edition withObservedSequence() {
    return changed(copy -> copy.correctsColours = true);
  }

  @Override
  public String toString() {
    return Integer.toString(number);
  }

  private Edition withModels(UnaryOperator<Model> change) {
    return changed(copy -> copy.models = models.stream().map(change).toList());
  }

  private Edition changed(Consumer<Edition> change) {
    Edition copy = new Edition();
    copy.number = number;
    copy.models = models;
    copy.grids = grids;
    copy.gridCheck = gridCheck;
    copy.extinction = extinction;
    copy.window = window;
    copy.members = members;
    copy.parallaxes = parallaxes;
    copy.refinement = refinement;
    copy.flexibleErrorBars = flexibleErrorBars;
    copy.flexibleMetallicity = flexibleMetallicity;
    copy.correctsColours = correctsColours;
    change.accept(copy);
    return copy;
  }
}
