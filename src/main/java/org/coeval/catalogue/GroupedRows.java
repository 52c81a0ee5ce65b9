package org.coeval.catalogue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import org.coeval.catalogue.table.Row;
import org.coeval.files.BinaryText;
import org.coeval.files.Scratch;

/** Some cells of a table's rows, gathered by group on the disk, so that any size fits in memory. */
final class GroupedRows {
  /** So much waits in memory before it is written. */
  private static final long MOST_WAITING =
      Math.min(16 << 20, Runtime.getRuntime().maxMemory() / 32);

  private final Scratch scratch;
  private final int[] columns;
  private final Map<String, Group> groups = new HashMap<>();
  private long rows;
  private int waitingBytes;

  private static final class Group {
    final List<Scratch.Extent> written = new ArrayList<>();
    ByteArrayOutputStream waiting = new ByteArrayOutputStream();
    long rows;
  }

  private record Kept(Map<Integer, String> cells, String place, boolean isComplete) implements Row {
    @Override
    public String cell(int column) {
      return Objects.requireNonNull(cells.get(column), "a column that was not kept");
    }
  }

  GroupedRows(Scratch scratch, int[] columns) {
    this.scratch = scratch;
    this.columns = columns;
  }

  void add(String name, Row row) throws IOException {
    Group group = groups.computeIfAbsent(name, first -> new Group());
    DataOutputStream out = new DataOutputStream(group.waiting);
    out.writeLong(++rows);
    out.writeBoolean(row.isComplete());
    BinaryText.write(out, row.place());
    for (int column : columns) {
      BinaryText.write(out, row.cell(column));
    }
    group.rows++;
    waitingBytes += out.size();
    if (waitingBytes > MOST_WAITING) {
      flush();
    }
  }

  void remove(String name) {
    groups.remove(name);
  }

  Set<String> names() {
    return groups.keySet();
  }

  long rows(String name) {
    return group(name).rows;
  }

  /** Hands over a group's rows in order, each with its number among all the rows. */
  void replay(String name, ObjLongConsumer<Row> reader) throws IOException {
    for (Scratch.Extent extent : group(name).written) {
      replay(scratch.read(extent), reader);
    }
    replay(group(name).waiting.toByteArray(), reader);
  }

  private void replay(byte[] bytes, ObjLongConsumer<Row> reader) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    while (in.available() > 0) {
      long number = in.readLong();
      boolean complete = in.readBoolean();
      String place = BinaryText.read(in);
      Map<Integer, String> cells = new HashMap<>();
      for (int column : columns) {
        cells.put(column, BinaryText.read(in));
      }
      reader.accept(new Kept(cells, place, complete), number);
    }
  }

  private Group group(String name) {
    return Objects.requireNonNull(groups.get(name), name);
  }

  private void flush() throws IOException {
    for (Group group : groups.values()) {
      if (group.waiting.size() > 0) {
        group.written.add(scratch.append(group.waiting.toByteArray()));
        group.waiting = new ByteArrayOutputStream();
      }
    }
    waitingBytes = 0;
  }
}
