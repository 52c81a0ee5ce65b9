package org.coeval.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.coeval.input.Warning;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.plan.Home;
import org.coeval.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: its settings, its home and its two streams. */
abstract class SettingsCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  /** The settings that it takes as options. */
  List<String> keys() {
    return List.of();
  }

  /** The settings of {@code coeval.SECTION} in reference.conf, as the user has changed them. */
  final Settings settings(String section) {
    return fromFile(section).with(commandLine());
  }

  /** The same, before the command line has its say. */
  final Settings fromFile(String section) {
    return Options.fromFile(spec(), section, home().editions());
  }

  final Map<String, Object> commandLine() {
    return Options.given(spec());
  }

  final Home home() {
    return main().home;
  }

  final Terminal terminal() {
    return main().terminal;
  }

  final Main main() {
    return (Main) spec().root().userObject();
  }

  final void warnOf(IsochroneGrid grid) {
    grid.warnings().forEach(warning -> warn(warning, ""));
  }

  /** {@code about} opens the message, to say which case it concerns. */
  final void warn(Warning warning, String about) {
    err()
        .println(
            (warning.isNote()
                    ? "Note (" + warning.code() + "):"
                    : terminal().paint(Terminal.Tint.WARNING, "Warning (" + warning.code() + "):"))
                + " "
                + Terminal.harmless(about + warning.message()));
  }

  /** For results. */
  final PrintWriter out() {
    return spec().commandLine().getOut();
  }

  /** For progress and warnings. */
  final PrintWriter err() {
    return spec().commandLine().getErr();
  }

  private CommandSpec spec() {
    return Objects.requireNonNull(spec);
  }
}
