package org.coeval.output.page;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.coeval.files.WholeFile;
import org.coeval.output.CaseResult;
import org.coeval.output.draw.Typeface;
import org.coeval.output.figure.CasesFigure;
import org.coeval.output.figure.Figure;
import org.coeval.output.figure.FitFigures;
import org.coeval.output.survey.SurveyResults;

/** Writes a page and its figures into a folder. */
public final class Report {
  /** The name of the page. */
  public static final String PAGE = "report.html";

  static final String FIGURES = "figures";

  /** A campaign's page draws this many of its real cases, so that it stays quick and small. */
  private static final int MOST_CASES_DRAWN = 6;

  private Report() {}

  /** Of one catalogue. Returns the page's path. */
  public static Path ofFit(Path folder, Subject subject, RunFacts facts) throws IOException {
    if (subject.result() instanceof CaseResult.Single real) {
      List<Figure> figures = FitFigures.all(real.fit(), subject.literature(), new Typeface());
      return write(folder, FitPage.of(subject, real.fit(), figures, facts), figures);
    }
    Html html =
        new Html(
            subject.title(),
            subject.result().failed() > 0
                ? "The fit failed. run.log has the reason."
                : "The fit has no result yet.");
    facts.describeProgress(html);
    facts.describe(html);
    return write(folder, html, List.of());
  }

  /** Of many cases. Returns the page's path. */
  public static Path ofCampaign(Path folder, List<Subject> subjects, RunFacts facts)
      throws IOException {
    Typeface typeface = new Typeface();
    List<Figure> figures =
        new ArrayList<>(CasesFigure.all(subjects.stream().map(Subject::result).toList(), typeface));
    int drawn = 0;
    for (int index = 0; index < subjects.size() && drawn < MOST_CASES_DRAWN; index++) {
      Subject subject = subjects.get(index);
      if (subject.result() instanceof CaseResult.Single real) {
        for (Figure figure : FitFigures.chief(real.fit(), subject.literature(), typeface)) {
          figures.add(figure.of("case-" + (index + 1) + "-", subject.title()));
        }
        drawn++;
      }
    }
    return write(folder, CampaignPage.of(subjects, figures, facts), figures);
  }

  /** Of a survey on this family of isochrones. Returns the page's path. */
  public static Path ofSurvey(Path folder, SurveyResults results, String isochrones, RunFacts facts)
      throws IOException {
    SurveyPage page = new SurveyPage(results);
    List<Figure> figures = page.figures();
    return write(folder, page.html(isochrones, figures, facts), figures);
  }

  private static Path write(Path folder, Html html, List<Figure> figures) throws IOException {
    Path files = folder.resolve(FIGURES);
    List<FutureTask<byte[]>> pictures =
        figures.stream().map(figure -> new FutureTask<>(figure.drawing()::png)).toList();
    // The pixels take as long as all the rest. Whichever thread comes to a picture first draws it.
    Thread painter = new Thread(() -> pictures.forEach(FutureTask::run), "painter");
    painter.setDaemon(true);
    painter.start();
    for (Figure figure : figures) {
      save(
          files.resolve(figure.name() + ".svg"), html.svg(figure).getBytes(StandardCharsets.UTF_8));
      save(files.resolve(figure.name() + ".pdf"), figure.drawing().pdf(figure.title()));
    }
    pictures.forEach(FutureTask::run);
    for (int index = 0; index < figures.size(); index++) {
      save(files.resolve(figures.get(index).name() + ".png"), drawn(pictures.get(index)));
    }
    save(folder.resolve(PAGE), html.page().getBytes(StandardCharsets.UTF_8));
    return folder.resolve(PAGE);
  }

  private static byte[] drawn(FutureTask<byte[]> picture) throws IOException {
    try {
      return picture.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the drawing was told to stop");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof LinkageError missing) {
        throw missing;
      }
      throw new IOException(e.getCause());
    }
  }

  private static void save(Path file, byte[] bytes) throws IOException {
    WholeFile.write(file, out -> out.write(bytes));
  }
}
