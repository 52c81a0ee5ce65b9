package org.coeval.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The crash points are those of {@link Disk}, so they are all only if nothing goes round it. */
class DiskSeamTest {
  private static final Pattern CHANGES_THE_DISK =
      Pattern.compile(
          "java\\.nio\\.file\\.Files\\.(write|create|delete|move|copy|new(Output|BufferedW|Byte)).*"
              + "|java\\.nio\\.channels\\.FileChannel\\.(write|force|truncate|transferFrom).*"
              + "|java\\.io\\.(FileOutputStream|FileWriter|RandomAccessFile)\\..*"
              + "|java\\.io\\.File\\.(create|delete|mkdir|rename).*"
              + "|org\\.apache\\.commons\\.io\\.(FileUtils|file\\.PathUtils)\\..*"
              + "|ch\\.qos\\.logback\\.core\\.FileAppender\\..*");

  /** Downloads and grids are no part of a run. */
  private static final Pattern OUTSIDE_A_RUN =
      Pattern.compile("org\\.coeval\\.(network|archive|isochrone\\.store)");

  /** Keys and simulated tables are made by other commands, and a run never reads its log. */
  @Test
  void aRunChangesTheDiskInOnePlace() {
    assertThat(
            ownClasses().stream()
                .filter(type -> !OUTSIDE_A_RUN.matcher(type.getPackageName()).matches())
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(call -> CHANGES_THE_DISK.matcher(call.getTarget().getFullName()).matches())
                .map(JavaAccess::getOriginOwner)
                .map(type -> type.getName().replaceFirst(".*\\.", "")))
        .containsOnly("Disk", "ClusterKey", "Simulation", "RunLog");
  }

  /** Without those of the libraries, which take seconds to read. */
  private static JavaClasses ownClasses() {
    return ArchConfiguration.withThreadLocalScope(
        configuration -> {
          configuration.setResolveMissingDependenciesFromClassPath(false);
          return new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("org.coeval");
        });
  }
}
