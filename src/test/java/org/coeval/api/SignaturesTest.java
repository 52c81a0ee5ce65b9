package org.coeval.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the public Java interface to its recorded signatures, a list that may only grow. */
class SignaturesTest {
  private static final Path RECORD = Path.of("src/test/resources/api-signatures.txt");

  private static final List<String> PRESENT =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("org.coeval.api")
              .stream()
              .map(JavaClass::reflect)
              .flatMap(Signatures::of)
              .sorted()
              .toList();

  private static List<String> recorded() throws IOException {
    return Files.readAllLines(RECORD).stream().filter(line -> !line.startsWith("#")).toList();
  }

  private static List<String> without(List<String> lines, List<String> others) {
    return lines.stream().filter(line -> !others.contains(line)).toList();
  }

  @Test
  void noRecordedSignatureIsGone() throws IOException {
    List<String> gone = without(recorded(), PRESENT);

    assertThat(gone)
        .withFailMessage("Programs rely on these. Put them back:%n%s", String.join("\n", gone))
        .isEmpty();
  }

  @Test
  void everySignatureIsRecorded() throws IOException {
    List<String> added = without(PRESENT, recorded());

    assertThat(added)
        .withFailMessage("To keep these for good, add to %s:%n%s", RECORD, String.join("\n", added))
        .isEmpty();
  }

  /** One of each kind of member. */
  public abstract static class Sample<T extends Number> extends Random implements Runnable {
    public static final int SEEN = 1;
    int unseen;

    protected Sample(String... words) throws IOException, IllegalStateException {}

    public synchronized <U extends List<T>> U pick(List<? super U> from) {
      throw new UnsupportedOperationException();
    }

    void hidden() {}
  }

  @Test
  void aSignatureHoldsAllThatACallerCanRelyOn() {
    assertThat(Signatures.of(Sample.class))
        .containsExactlyInAnyOrder(
            "SignaturesTest$Sample: public abstract static class<T extends java.lang.Number>",
            "SignaturesTest$Sample: extends java.util.Random",
            "SignaturesTest$Sample: implements java.lang.Runnable",
            "SignaturesTest$Sample: public static final int SEEN",
            "SignaturesTest$Sample: protected new(java.lang.String...) throws java.io.IOException",
            "SignaturesTest$Sample: public <U extends java.util.List<T>> U"
                + " pick(java.util.List<? super U>)");
  }
}
