package org.coeval.remote;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coeval.input.InputException;

/** A host's name or address, and a TCP port. */
public record Endpoint(String host, int port) {
  private static final Pattern FORM = Pattern.compile("([\\w.-]+|\\[[0-9a-fA-F:]+\\]):(\\d{1,5})");

  /** Reads {@code HOST:PORT}. The host becomes its address, so that all nodes spell it alike. */
  public static Endpoint parse(String text) {
    Matcher parts = FORM.matcher(text);
    int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (port < 1 || port > 65_535) {
      throw new InputException("'%s' is not HOST:PORT, such as 127.0.0.1:2552.", text);
    }
    return of(parts.group(1), port);
  }

  /** A host by name or address; port 0 is any free one. */
  public static Endpoint of(String host, int port) {
    InetAddress address = resolve(host);
    if (address.isAnyLocalAddress()) {
      throw new InputException(
          "%s is no address that another machine can use. Give this machine's own.", host);
    }
    return new Endpoint(
        address instanceof Inet6Address
            ? "[" + address.getHostAddress() + "]"
            : address.getHostAddress(),
        port);
  }

  /** Refuses to go beyond loopback without a key. */
  public void checkSafe(Optional<ClusterKey> key) {
    if (key.isEmpty() && !resolve(host).isLoopbackAddress()) {
      throw new InputException(
          "%s is not a loopback address, so it needs a key. Make one with coeval key FILE, copy it"
              + " to every machine, and give --key FILE.",
          host);
    }
  }

  /** Refuses an address that is not this machine's, or a port that is taken. */
  public void checkFree() {
    try (ServerSocket trial = new ServerSocket()) {
      trial.setReuseAddress(true);
      trial.bind(new InetSocketAddress(resolve(host), port));
    } catch (IOException e) {
      throw new InputException(
              "cannot listen on %s (%s). Give an address of this machine and a free port.",
              this, e.getMessage())
          .causedBy(e);
    }
  }

  /**
   * The address from which this machine reaches this one. Connecting a datagram socket sends
   * nothing.
   */
  Endpoint localSide() throws IOException {
    try (DatagramSocket socket = new DatagramSocket()) {
      socket.connect(new InetSocketAddress(resolve(host), port));
      return of(socket.getLocalAddress().getHostAddress(), 0);
    }
  }

  private static InetAddress resolve(String host) {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new InputException("there is no host named %s.", host).causedBy(e);
    }
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
