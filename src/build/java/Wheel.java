import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Packs the Python package and the jars as a wheel, so that building one needs no Python. It runs
 * in the checkout.
 *
 * <p>Argument: VERSION.
 */
final class Wheel {
  private static final String PROGRAM = "coeval/java/";

  private final ZipOutputStream zip;
  private final StringBuilder record = new StringBuilder();

  private Wheel(ZipOutputStream zip) {
    this.zip = zip;
  }

  public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
    String name = "coeval-" + arguments[0];
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(Path.of("target", name + "-py3-none-any.whl")))) {
      Wheel wheel = new Wheel(zip);
      wheel.addFolder("coeval/", Path.of("src/main/python/coeval"));
      wheel.addProgram();
      wheel.describe(name + ".dist-info/", arguments[0]);
    }
  }

  /** The libraries go by the jar's own list, since their folder may hold older ones too. */
  private void addProgram() throws IOException, NoSuchAlgorithmException {
    add(PROGRAM + "coeval.jar", Path.of("target/coeval.jar"));
    try (JarFile jar = new JarFile("target/coeval.jar")) {
      for (String library :
          jar.getManifest().getMainAttributes().getValue("Class-Path").split(" ")) {
        add(PROGRAM + library, Path.of("target", library));
      }
    }
    add(PROGRAM + "jvm.options", Path.of("bin/jvm.options"));
    add(PROGRAM + "LICENSE", Path.of("LICENSE"));
    addFolder(PROGRAM + "licenses/", Path.of("licenses"));
    addFolder(PROGRAM + "licenses/", Path.of("target/licenses"));
  }

  private void describe(String folder, String version)
      throws IOException, NoSuchAlgorithmException {
    add(
        folder + "METADATA",
        Files.readString(Path.of("src/assembly/METADATA"))
            .replace("VERSION", version)
            .getBytes(UTF_8));
    add(
        folder + "WHEEL",
        "Wheel-Version: 1.0\nGenerator: coeval\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
            .getBytes(UTF_8));
    add(
        folder + "entry_points.txt",
        "[console_scripts]\ncoeval = coeval.__main__:main\n".getBytes(UTF_8));
    add(folder + "RECORD", (record + folder + "RECORD,,\n").getBytes(UTF_8));
  }

  private void addFolder(String prefix, Path folder) throws IOException, NoSuchAlgorithmException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        add(prefix + file.getFileName(), file);
      }
    }
  }

  private void add(String name, Path file) throws IOException, NoSuchAlgorithmException {
    add(name, Files.readAllBytes(file));
  }

  private void add(String name, byte[] bytes) throws IOException, NoSuchAlgorithmException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(bytes);
    String hash =
        Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
    record.append(name + ",sha256=" + hash + "," + bytes.length + "\n");
  }
}
