package org.coeval.settings;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.coeval.input.InputException;
import org.coeval.network.Client;
import org.coeval.network.Proxies;

/** Reads the settings of the commands that reach the network. */
public final class NetworkSettings {
  private static final int MOST_TRIES = 100;
  private static final int LONGEST_WAIT_SECONDS = 86_400;

  private NetworkSettings() {}

  public static Client client(Settings settings, Client.Progress progress) {
    return new Client(
        settings.get("tries").count(1, MOST_TRIES),
        seconds(settings, "pause-seconds", 0),
        seconds(settings, "timeout-seconds", 1),
        new Proxies(System.getenv()),
        progress);
  }

  public static Duration seconds(Settings settings, String key, int least) {
    return Duration.ofSeconds(settings.get(key).whole(least, LONGEST_WAIT_SECONDS));
  }

  /** One or a list, each without a closing slash. */
  public static List<URI> addresses(Setting given) {
    return given.items().stream().map(address -> address.as(NetworkSettings::address)).toList();
  }

  private static URI address(String text) {
    try {
      return URI.create(text.replaceFirst("/$", ""));
    } catch (IllegalArgumentException e) {
      throw new InputException("'%s' is not an address.", text).causedBy(e);
    }
  }
}
