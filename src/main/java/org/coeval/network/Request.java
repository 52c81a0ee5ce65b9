package org.coeval.network;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A GET, or a POST of a form.
 *
 * @param form its names and values, in which a name may come again; empty for a GET
 */
public record Request(URI address, List<Map.Entry<String, String>> form) {
  public static Request get(URI address) {
    return new Request(address, List.of());
  }

  public static Request post(URI address, Map<String, String> form) {
    return new Request(address, List.copyOf(form.entrySet()));
  }

  /** As one part of an address or of a form. */
  public static String encoded(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }

  byte[] body() {
    return form.stream()
        .sorted(Map.Entry.comparingByKey())
        .map(field -> encoded(field.getKey()) + "=" + encoded(field.getValue()))
        .collect(Collectors.joining("&"))
        .getBytes(StandardCharsets.US_ASCII);
  }
}
