package org.coeval.remote;

import akka.remote.artery.tcp.SSLEngineProvider;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSession;
import javax.net.ssl.TrustManagerFactory;
import org.coeval.input.InputException;
import scala.Option;

/**
 * The secret that a cluster's machines share: one self-signed certificate with its private key.
 * Each side of a connection shows it and trusts nothing else. The file has three lines: a version,
 * a random password, and a PKCS12 store in Base64. It goes straight to TLS, never through settings
 * that might be logged.
 */
public final class ClusterKey {
  private static final String HEADER = "coeval-key 1";
  private static final String PROTOCOL = "TLSv1.3";
  private static final int LARGEST_FILE = 1 << 16;

  private final SSLContext context;

  private ClusterKey(SSLContext context) {
    this.context = context;
  }

  /** Makes a new key file that only its owner can read, with the JDK's keytool. */
  public static void create(Path file) throws IOException {
    byte[] random = new byte[24];
    new SecureRandom().nextBytes(random);
    String password = HexFormat.of().formatHex(random);
    String text =
        String.join(
            "\n", HEADER, password, Base64.getEncoder().encodeToString(generate(password)), "");
    FileAttribute<?>[] ownerOnly =
        file.getFileSystem().supportedFileAttributeViews().contains("posix")
            ? new FileAttribute<?>[] {
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
            }
            : new FileAttribute<?>[0];
    try {
      Files.createFile(file, ownerOnly);
    } catch (IOException e) {
      throw new InputException(
              "cannot make %s: it is there already, or its folder is missing or read-only.", file)
          .causedBy(e);
    }
    Files.writeString(file, text);
  }

  /** Reads a file that {@link #create} made. */
  public static ClusterKey read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      List<String> lines =
          new String(in.readNBytes(LARGEST_FILE), StandardCharsets.US_ASCII).lines().toList();
      if (lines.size() < 3 || !lines.get(0).equals(HEADER)) {
        throw new InputException("%s is not a key file. Make one with coeval key FILE.", file);
      }
      char[] password = lines.get(1).toCharArray();
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(new ByteArrayInputStream(Base64.getDecoder().decode(lines.get(2))), password);
      KeyManagerFactory own =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      own.init(store, password);
      TrustManagerFactory trusted =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trusted.init(store);
      SSLContext context = SSLContext.getInstance(PROTOCOL);
      context.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
      return new ClusterKey(context);
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new InputException(
              "the key file %s is missing, unreadable or damaged. Copy it again.", file)
          .causedBy(e);
    }
  }

  /** Mutual TLS for Artery. */
  SSLEngineProvider engines() {
    return new SSLEngineProvider() {
      @Override
      public SSLEngine createServerSSLEngine(String host, int port) {
        SSLEngine engine = engine(host, port, false);
        engine.setNeedClientAuth(true);
        return engine;
      }

      @Override
      public SSLEngine createClientSSLEngine(String host, int port) {
        return engine(host, port, true);
      }

      // Holding the key is the whole test; host names are not in the certificate.
      @Override
      public Option<Throwable> verifyClientSession(String host, SSLSession session) {
        return Option.empty();
      }

      @Override
      public Option<Throwable> verifyServerSession(String host, SSLSession session) {
        return Option.empty();
      }
    };
  }

  private SSLEngine engine(String host, int port, boolean client) {
    SSLEngine engine = context.createSSLEngine(host, port);
    engine.setUseClientMode(client);
    engine.setEnabledProtocols(new String[] {PROTOCOL});
    return engine;
  }

  /** The password goes by the environment, since other users can read a command line. */
  private static byte[] generate(String password) throws IOException {
    Path folder = Files.createTempDirectory("coeval-key");
    Path store = folder.resolve("store.p12");
    try {
      ProcessBuilder keytool =
          new ProcessBuilder(
              Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
              "-genkeypair",
              "-alias",
              "coeval",
              "-keyalg",
              "EC",
              "-groupname",
              "secp256r1",
              "-dname",
              "CN=coeval",
              "-startdate",
              "-2d",
              "-validity",
              "3650",
              "-storetype",
              "PKCS12",
              "-keystore",
              store.toString(),
              "-storepass:env",
              "COEVAL_KEY_PASSWORD");
      keytool.environment().put("COEVAL_KEY_PASSWORD", password);
      Process process = keytool.redirectErrorStream(true).start();
      String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException("keytool failed: " + said.strip());
      }
      return Files.readAllBytes(store);
    } finally {
      Files.deleteIfExists(store);
      Files.delete(folder);
    }
  }
}
