package org.coeval.network;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A GET, or a POST of a form.
 *
 * @param form empty for a GET
 */
public record Request(URI address, Map<String, String> form) {
  public static Request get(URI address) {
    return new Request(address, Map.of());
  }

  /** As one part of an address or of a form. */
  public static String encoded(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }

  byte[] body() {
    return new TreeMap<>(form)
        .entrySet().stream()
            .map(field -> encoded(field.getKey()) + "=" + encoded(field.getValue()))
            .collect(Collectors.joining("&"))
            .getBytes(StandardCharsets.US_ASCII);
  }
}
