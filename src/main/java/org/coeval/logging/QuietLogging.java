package org.coeval.logging;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ConfiguratorRank;
import ch.qos.logback.classic.util.DefaultJoranConfigurator;
import ch.qos.logback.core.spi.ContextAwareBase;

/**
 * Unconfigured, Logback prints every message on standard output, among the results. This keeps it
 * silent, unless the program that calls Coeval has a Logback file of its own.
 */
@ConfiguratorRank(ConfiguratorRank.FALLBACK)
public final class QuietLogging extends ContextAwareBase implements Configurator {
  @Override
  public ExecutionStatus configure(LoggerContext logging) {
    DefaultJoranConfigurator fromFile = new DefaultJoranConfigurator();
    fromFile.setContext(logging);
    fromFile.configure(logging);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }
}
