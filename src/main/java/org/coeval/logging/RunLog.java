package org.coeval.logging;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.FileAppender;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slf4j.LoggerFactory;

/**
 * While it is open, the logging of Coeval and its libraries goes to one file, if any, and nowhere
 * else.
 */
public final class RunLog implements AutoCloseable {
  private static final List<String> NAMES =
      List.of("org.coeval", "akka", "org.apache.pdfbox", "org.apache.fontbox");

  /** What a program that calls Coeval had set, to be put back when the last log closes. */
  private static final List<Runnable> UNDO = new ArrayList<>();

  private static final Set<RunLog> OPEN = new HashSet<>();

  private final FileAppender<ILoggingEvent> appender = new FileAppender<>();
  private final List<Logger> loggers = new ArrayList<>();

  /** Call it before an actor system starts, or SLF4J complains of replayed calls. */
  public RunLog(Optional<Path> file) {
    if (!(LoggerFactory.getILoggerFactory() instanceof LoggerContext context)) {
      return;
    }
    PatternLayoutEncoder encoder = new PatternLayoutEncoder();
    encoder.setContext(context);
    encoder.setCharset(StandardCharsets.UTF_8);
    encoder.setPattern("%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %-5level %logger{0}: %msg%n");
    encoder.start();
    appender.setContext(context);
    appender.setEncoder(encoder);
    if (file.isPresent()) {
      appender.setFile(file.get().toString());
      appender.start();
    }
    NAMES.forEach(name -> loggers.add(context.getLogger(name)));
    synchronized (OPEN) {
      for (Logger logger : loggers) {
        if (OPEN.isEmpty()) {
          Level level = logger.getLevel();
          boolean additive = logger.isAdditive();
          UNDO.add(() -> logger.setLevel(level));
          UNDO.add(() -> logger.setAdditive(additive));
        }
        logger.setLevel(file.isPresent() ? Level.INFO : Level.OFF);
        logger.setAdditive(false);
        logger.addAppender(appender);
      }
      OPEN.add(this);
    }
  }

  @Override
  public void close() {
    loggers.forEach(logger -> logger.detachAppender(appender));
    appender.stop();
    synchronized (OPEN) {
      if (OPEN.remove(this) && OPEN.isEmpty()) {
        UNDO.forEach(Runnable::run);
        UNDO.clear();
      }
    }
  }
}
