package org.coeval.archive;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coeval.input.InputException;
import org.coeval.network.Client;
import org.coeval.network.Request;

/** The CDS name resolver, which asks SIMBAD, NED and VizieR in turn. */
public record Sesame(Client client, List<URI> addresses) {
  private static final String NUMBER = "\\s*([-+]?\\d{1,9}(?:\\.\\d*)?)\\s*";
  private static final Pattern RA = Pattern.compile("<jradeg>" + NUMBER + "</");
  private static final Pattern DEC = Pattern.compile("<jdedeg>" + NUMBER + "</");
  private static final Pattern PARALLAX = Pattern.compile("<plx>\\s*<v>" + NUMBER + "</");

  private static final Pattern ERROR = Pattern.compile("<ERROR>([^<]*)");

  /** Where a cluster is, or an input error that says how to go on without. */
  public Target resolve(String name) throws InterruptedException {
    try {
      String reply =
          client.retrying(
              addresses,
              address -> ask(URI.create(address + "/-oxp/SNV?" + Request.encoded(name))));
      OptionalDouble ra = first(RA, reply);
      OptionalDouble dec = first(DEC, reply);
      if (ra.isEmpty() || dec.isEmpty()) {
        throw new InputException("Sesame knows no such name.");
      }
      return new Target(ra.getAsDouble(), dec.getAsDouble(), first(PARALLAX, reply));
    } catch (InputException e) {
      throw new InputException(
              "Cannot find '%s': %s%nCheck the name, or look up its place and give --position"
                  + " RA,DEC in degrees.",
              name, e.getMessage())
          .causedBy(e);
    }
  }

  private String ask(URI address) throws IOException {
    String reply = client.page(Request.get(address)).text();
    if (!reply.contains("</Sesame>")) {
      throw new IOException("the reply is cut short, or is an error page");
    }
    Matcher error = ERROR.matcher(reply);
    if (!RA.matcher(reply).find() && error.find()) {
      throw new IOException("Sesame says '" + Client.quoted(error.group(1)) + "'");
    }
    return reply;
  }

  private static OptionalDouble first(Pattern pattern, String reply) {
    return pattern
        .matcher(reply)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .findFirst();
  }
}
