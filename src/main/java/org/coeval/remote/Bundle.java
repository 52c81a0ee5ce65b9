package org.coeval.remote;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.coeval.engine.Order;
import org.coeval.files.Sha256;

/**
 * The data that every worker needs, each piece known by its SHA-256. An index lists them, one hash
 * a line, with the description of the run first.
 */
public final class Bundle {
  private final Map<String, byte[]> pieces = new HashMap<>();
  private final String index;
  private final CaseInputs cases;

  /** Data that belongs to one case, and goes only to a worker that is to fit it. */
  public interface CaseInputs {
    /** For a run whose cases need only the shared pieces. */
    CaseInputs NONE = caseIndex -> Optional.empty();

    Optional<Input> of(int caseIndex);
  }

  /** Bytes that are read when they are asked for. */
  public record Input(String hash, Callable<byte[]> bytes) {}

  /** The description tells how to make the run's cases from the pieces. */
  public Bundle(byte[] description, Collection<byte[]> data, CaseInputs cases) {
    this.cases = cases;
    List<String> hashes =
        Stream.concat(Stream.of(description), data.stream()).map(this::add).toList();
    index = add(String.join("\n", hashes).getBytes(StandardCharsets.US_ASCII));
  }

  String index() {
    return index;
  }

  Optional<Input> inputOf(Order order) {
    return cases.of(order.key().caseIndex());
  }

  Optional<byte[]> piece(String hash) {
    return Optional.ofNullable(pieces.get(hash));
  }

  /** The hashes that an index lists. */
  static List<String> listed(byte[] index) {
    return new String(index, StandardCharsets.US_ASCII).lines().toList();
  }

  private String add(byte[] piece) {
    String hash = Sha256.of(piece);
    pieces.put(hash, piece);
    return hash;
  }
}
