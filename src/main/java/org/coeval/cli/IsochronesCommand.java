package org.coeval.cli;

import picocli.CommandLine.Command;

/** {@code coeval isochrones}, which only groups its subcommands. */
@Command(
    name = "isochrones",
    description = "Lists, imports, downloads and samples isochrone grids.",
    footer = {"%nExample:", "  coeval isochrones list"},
    subcommands = {
      IsochronesListCommand.class,
      IsochronesImportCommand.class,
      IsochronesDownloadCommand.class,
      IsochronesShowCommand.class
    })
final class IsochronesCommand {}
