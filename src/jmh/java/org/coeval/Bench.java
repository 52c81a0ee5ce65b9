package org.coeval;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Runs whole processes in a scratch folder, for the studies that time them. */
public record Bench(Path folder) {
  /** Holds a process to the first core. */
  public static final List<String> ONE_CORE = List.of("taskset", "-c", "0");

  /** What a process printed, and how long it took. */
  public record Timed(String out, double seconds) {}

  /** The folder is left behind, for a look at what the processes wrote. */
  public static Bench create() throws IOException {
    return new Bench(Files.createTempDirectory("coeval-study"));
  }

  public static Path checkout() {
    return Path.of(System.getProperty("coeval.checkout"));
  }

  /**
   * The launcher with these words, which are parted by spaces, and then {@code more} as they are.
   */
  public static List<String> coeval(String words, String... more) {
    return Stream.of(
            Stream.of(checkout().resolve("bin/coeval").toString()),
            Stream.of(words.split(" ")),
            Stream.of(more))
        .flatMap(part -> part)
        .toList();
  }

  public static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  public Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectError(ProcessBuilder.Redirect.appendTo(folder.resolve("stderr.txt").toFile()))
        .start();
  }

  /** From the launch to the exit. A command that fails ends the study. */
  public Timed time(List<String> command) throws IOException {
    long start = System.nanoTime();
    Process process = start(command);
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(command + " failed; see " + folder.resolve("stderr.txt"));
    }
    return new Timed(out, (System.nanoTime() - start) / 1e9);
  }

  public static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  public static double median(double[] values) {
    return StatUtils.percentile(values, 50);
  }

  public static void print(String template, Object... arguments) {
    System.out.println(String.format(Locale.ROOT, template, arguments));
  }
}
