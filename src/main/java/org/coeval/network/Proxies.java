package org.coeval.network;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.input.InputException;
import org.jspecify.annotations.Nullable;

/** The proxies that the environment names, as curl and wget read it. */
public record Proxies(Map<String, String> environment) {
  public static final Proxies NONE = new Proxies(Map.of());

  /** A connection that is not yet open. Without a variable for it, Java's own settings hold. */
  HttpURLConnection open(URI address) throws IOException {
    Optional<String> named =
        variable(address.getScheme() + "_proxy").or(() -> variable("all_proxy"));
    if (named.isEmpty()) {
      return (HttpURLConnection) address.toURL().openConnection();
    }
    if (isExempt(address)) {
      return (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
    }
    URI proxy = parse(named.get());
    Proxy.Type type = proxy.getScheme().startsWith("socks") ? Proxy.Type.SOCKS : Proxy.Type.HTTP;
    int usualPort = type == Proxy.Type.SOCKS ? 1080 : 80;
    InetSocketAddress place =
        new InetSocketAddress(proxy.getHost(), proxy.getPort() < 0 ? usualPort : proxy.getPort());
    HttpURLConnection connection =
        (HttpURLConnection) address.toURL().openConnection(new Proxy(type, place));
    if (proxy.getUserInfo() != null) {
      // Java otherwise withholds a password from the proxy of an https address.
      System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
      connection.setAuthenticator(new Login(proxy.getUserInfo()));
    }
    return connection;
  }

  /** {@code no_proxy} lists hosts, which stand for their subdomains too, with or without a port. */
  private boolean isExempt(URI address) {
    String host = "." + String.valueOf(address.getHost()).toLowerCase(Locale.ROOT);
    return Stream.of(variable("no_proxy").orElse("").toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> "." + entry.replaceFirst("^\\*?\\.", ""))
        .anyMatch(
            entry ->
                entry.equals(".*")
                    || host.endsWith(entry)
                    || (host + ":" + address.getPort()).endsWith(entry));
  }

  private Optional<String> variable(String name) {
    return Stream.of(name, name.toUpperCase(Locale.ROOT))
        .map(spelling -> environment.getOrDefault(spelling, "").strip())
        .filter(value -> !value.isEmpty())
        .findFirst();
  }

  /** The message leaves the value out, since it may hold a password. */
  private static URI parse(String value) {
    InputException malformed =
        new InputException(
            "the proxy in http_proxy, https_proxy or all_proxy is not [http://]HOST:PORT.");
    try {
      URI proxy = URI.create(value.contains("://") ? value : "http://" + value);
      if (proxy.getHost() == null || proxy.getPort() > 65_535) {
        throw malformed;
      }
      return proxy;
    } catch (IllegalArgumentException withTheValue) {
      throw malformed;
    }
  }

  /** Answers the proxy alone, and never a server. */
  private static final class Login extends Authenticator {
    private final String[] parts;

    Login(String userAndPassword) {
      parts =
          (userAndPassword.contains(":") ? userAndPassword : userAndPassword + ":").split(":", 2);
    }

    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
      return getRequestorType() == RequestorType.PROXY
          ? new PasswordAuthentication(parts[0], parts[1].toCharArray())
          : null;
    }
  }
}
